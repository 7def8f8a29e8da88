#include "core/objects/Playground.h"
#include "core/preset/WaterParams.h"
#include "render/GpuProbe.h"
#include "tests/render/Studio.h"
#include "tests/support/Voyage.h"

namespace undine {

/// Whitecaps, breakers, spray and wakes, on rendered pixels.
class RoughSeaTest : public QObject {
    Q_OBJECT

    /// Black water that mirrors nothing, so that all that shows is foam.
    static Preset foamOnly(const QString& members)
    {
        return newPresetOf(
            members + R"(, "water": {"shading": "phong"}, "sky": {"haze": 0, "toneMapping": false, "exposure": -1}, )" +
            QString(R"("phong": {"ambient": "%1", "diffuse": "%1", "specular": "%1"})").arg("#000000"));
    }

    static Preset windOf(double speed)
    {
        return foamOnly(QString(R"("layers": [{"type": "wind", "windSpeed": %1}], "foam": {"spray": 0})").arg(speed));
    }

    /// A beach that rises toward +x, through sea level at 0.
    static QString beach(double slope)
    {
        return QString(
                   R"("layers": [{"wavelength": 50, "amplitude": 0.7, "steepness": 0.1}], "terrain": {"degree": [1, 1], )"
                   R"("count": [2, 2], "points": [[-150, %1, -60], [20, %2, -60], [-150, %1, 60], [20, %2, 60]]})")
            .arg(-150 * slope)
            .arg(20 * slope);
    }

    static constexpr double swellPeriod = 5.659;

    double brightnessOf(const Preset& preset, const Camera& camera, Quality quality, double time)
    {
        const QImage picture = m_studio->shoot(preset, camera, {quality}, time, {240, 240});
        return meanColor(picture, picture.rect()).g;
    }

    /// The most pixels in a period where the water stands upright or overhangs, facing a camera on the beach.
    int mostWallPixels(const Preset& preset)
    {
        int most = 0;
        for (int step = 0; step < 12; ++step) {
            const QImage normals =
                m_studio->shoot(preset, {{-18, 1.2, 0}, {-40, 0.5, 0}, 20}, {.debugView = DebugView::Normals},
                                step * swellPeriod / 12, {120, 120});
            most = std::max(
                most, countPixels(normals, [](QRgb n) { return qRed(n) > 245 && qGreen(n) < 150 && qBlue(n) < 150; }));
        }
        return most;
    }

    std::unique_ptr<Studio> m_studio;

private slots:
    void initTestCase() { m_studio = std::make_unique<Studio>(); }
    void cleanupTestCase() { m_studio.reset(); }

    void whitecapsCoverWhatMonahanMeasured()
    {
        // The brightest pixel of a hurricane is one that foam covers whole.
        int brightest = 0;
        countPixels(m_studio->shoot(windOf(35), {{0, 200, 0.1}, {0, 0, 0}, 70}),
                    [&](QRgb pixel) { return brightest = std::max(brightest, qGreen(pixel)); });
        QVERIFY(brightest < 255);
        const double white = linearFromSrgb(brightest / 255.0);
        QStringList misses;
        for (const Quality quality : {Quality::Low, Quality::Medium}) {
            for (const double wind : {8, 13, 20}) {
                for (const double height : {0.3 * wind * wind, 1.2 * wind * wind, 1000.0}) {
                    Preset preset = windOf(wind);
                    double cover = 0;
                    const int shots = height < 1000 ? 16 : 2;
                    for (int shot = 0; shot < shots; ++shot) {
                        const Camera camera{{shot * 700, height, 0.1}, {shot * 700, 0, 0}, 70};
                        preset.values.set(foam::whitecaps, 1.0);
                        cover += brightnessOf(preset, camera, quality, shot * 31) / shots;
                    }
                    preset.values.set(foam::whitecaps, 0.0);
                    cover -= brightnessOf(preset, {{0, height, 0.1}, {0, 0, 0}, 70}, quality, 0);
                    const double ratio = cover / white / (3.84e-6 * std::pow(wind, 3.41));
                    const QString found = QString("%1, %2 m/s, from %3 m: %4")
                                              .arg(qualityNames[static_cast<int>(quality)])
                                              .arg(wind)
                                              .arg(height)
                                              .arg(ratio);
                    qInfo("%s", qPrintable(found));
                    if (ratio < 0.5 || ratio > 2)
                        misses << found;
                }
            }
        }
        QCOMPARE(misses, QStringList());
    }

    void theDrawnSlopesAreThoseThatCoxAndMunkMeasured()
    {
        // From so near that a pixel is smaller than the shortest wave.
        for (const double wind : {6, 13}) {
            const Preset preset = newPresetOf(
                QString(R"("layers": [{"type": "wind", "windSpeed": %1}], "detail": {"gusts": 0})").arg(wind));
            const SurfacePtr surface = compile(preset);
            double total = 0;
            for (int shot = 0; shot < 60; ++shot) {
                const double x = shot * 37;
                const double y = height(surface->water(), x, 0, shot);
                const QImage normals = m_studio->shoot(preset, {{x, y + 3, 0.01}, {x, y, 0}, 4},
                                                       {.debugView = DebugView::Normals}, shot, {96, 96});
                countPixels(normals, [&](QRgb n) {
                    total += (std::pow(qRed(n) - 127.5, 2) + std::pow(qBlue(n) - 127.5, 2)) /
                             std::pow(qGreen(n) - 127.5, 2) / (60 * 96 * 96);
                    return 0;
                });
            }
            qInfo("%.0f m/s: %.2f", wind, total / (0.003 + 0.00512 * wind));
            VERIFY_NEAR(total / (0.003 + 0.00512 * wind), 1, 0.25);
        }
    }

    void onlyAPlungingWaveStandsUp()
    {
        Preset preset = newPresetOf(beach(0.07));
        const int plunging = mostWallPixels(preset);
        QVERIFY2(plunging > 500, qPrintable(QString::number(plunging)));
        for (const double push : {0.2, 10.0}) { // spilling, and surging
            preset.values.set(breakers::plunge, push);
            QVERIFY(mostWallPixels(preset) < plunging / 10);
        }
        preset.values.set(breakers::plunge, 1.0);
        preset.values.set(breakers::enabled, false);
        QCOMPARE(mostWallPixels(preset), 0);
    }

    void sprayRisesAboveBreakersAndStorms()
    {
        const QString gale = R"("layers": [{"type": "wind", "spectrum": "jonswap", "windSpeed": 24}])";
        for (const auto& [members, camera] :
             {std::pair(beach(0.07), Camera{{-8, 1.2, 0}, {-40, 1.2, 0}}), {gale, {{0, 4, 0}, {30, 3, 0}}}}) {
            Preset with = newPresetOf(members);
            Preset without = with;
            without.values.set(foam::spray, 0.0);
            double most = 0;
            for (int step = 0; step < 8; ++step) {
                const double time = step * swellPeriod / 8;
                most = std::max(most, difference(m_studio->shoot(with, camera, {}, time),
                                                 m_studio->shoot(without, camera, {}, time)));
            }
            QVERIFY2(most > 0.3, qPrintable(QString::number(most)));
        }
    }

    void farSurfKeepsItsLinesAtLowQuality()
    {
        const Preset preset = newPresetOf(beach(0.02));
        const Camera camera{{-60, 700, 0.1}, {-60, 0, 0}, 8};
        const QImage now = m_studio->shoot(preset, camera, {Quality::Low}, 0);
        QVERIFY(difference(now, m_studio->shoot(preset, camera, {Quality::Low}, swellPeriod / 2)) > 15);
        QVERIFY(difference(now, m_studio->shoot(preset, camera, {Quality::Low}, swellPeriod)) < 4);
    }

    void theShadersWakeIsTheQuerys()
    {
        const Voyage voyage{5, 0.08};
        const std::vector<WakePiece> pieces = voyage.wakeAt(30);
        const SurfacePtr sea = compile(windOf(4));
        Dice dice(2);
        std::vector<QueryPoint> points;
        for (int i = 0; i < 2000; ++i) {
            const Vec2 track = voyage.placeAt(dice.between(10, 31));
            points.push_back({track.x + dice.between(-15, 15), track.z + dice.between(-15, 15), 30.004});
        }
        const std::vector<Sample> drawn = GpuProbe().sample(*sea, points, pieces);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Sample asked = sample(sea->water(pieces), points[i].x, points[i].z, points[i].time);
            VERIFY_NEAR(drawn[i].height, asked.height, 1e-3);
            VERIFY_NEAR(glm::distance(toGlm(drawn[i].normal), toGlm(asked.normal)), 0, 5e-3);
        }
    }
};

} // namespace undine

UNDINE_TEST(RoughSeaTest)
#include "RoughSeaTest.moc"
