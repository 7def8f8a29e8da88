#include "core/preset/WaterParams.h"
#include "core/surface/Zoning.h"
#include "render/GpuProbe.h"
#include "tests/render/Studio.h"
#include "tests/support/Basin.h"
#include "tests/support/Waterworks.h"
#include "tests/support/Zoned.h"

namespace undine {

/// Zones, paint and currents in the editor's shaders.
class ZonePictureTest : public QObject {
    Q_OBJECT

    static void verifyParity(const char* what, const Surface& surface, double reach, const glm::dvec2& middle = {0, 0})
    {
        Dice dice(6);
        std::vector<QueryPoint> points(3000);
        for (QueryPoint& point : points)
            point = {middle.x + dice.between(-reach, reach), middle.y + dice.between(-reach, reach), 30 * 86400.0 + 3};
        const std::vector<Sample> found = GpuProbe().sample(surface, points);
        double worst = 0;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Sample wanted = sample(surface.water(), points[i].x, points[i].z, points[i].time);
            worst = std::max(worst, std::abs(found[i].height - wanted.height));
            VERIFY_NEAR(length(found[i].velocity - wanted.velocity), 0, 0.02);
        }
        qInfo("%s: worst %.3f mm", what, 1000 * worst);
        VERIFY_NEAR(worst, 0, 0.005);
    }

    static Preset beach(const QString& more)
    {
        return basin(swell(40, 0.45, 0) + R"(, "sky": {"clouds": 0, "sunElevation": 25})" + more, {400, 400},
                     [](const glm::dvec2& place) { return std::max((place.x - 100) / 30, -9.0); });
    }

    static Camera over(const glm::dvec2& place, double height)
    {
        return {{place.x, height, place.y + 1e-3 * height}, {place.x, 0, place.y}};
    }

    /// Foam has red in it, and dark water hardly any.
    double whiteShare(Preset preset, const Camera& camera)
    {
        preset.values.set(water::visibility, 0.3);
        double share = 0;
        for (const double time : {0.0, 1.7, 3.4}) {
            const QImage picture = m_studio.shoot(preset, camera, {}, time);
            Region::whole({picture.width(), picture.height()}).forEach([&](glm::ivec2 at) {
                share += (linearPixel(picture, {at.x, at.y}).r > 0.25) / (3.0 * picture.width() * picture.height());
            });
        }
        return share;
    }

    Studio m_studio;

private slots:
    void theShadersAgreeWithTheQueries()
    {
        const SurfacePtr sea = compile(newPresetOf(zonedSea()));
        verifyParity("painted", *sea, 75);
        verifyParity("with a game's zones", *withLiveZones(*sea, eightZones({}, 40)), 75);
        verifyParity("12 km out", *withLiveZones(*sea, eightZones({12000, -900}, 40)), 70, {12000, -900});
        const SurfacePtr shore = compile(beach(R"(, "zones": [{"center": [50, -30], "waves": 3, "feather": 25},
            {"center": [70, 40], "waves": 0.1}, {"path": [[60, 90], [60, -90]], "speed": 1.5}])"));
        verifyParity("in the surf", *shore, 70, {45, 0});
        const SurfacePtr works = surfaceOf(waterworks() + R"(, "zones": [{"center": [1, 0], "radius": 0.5,
            "feather": 1, "waves": 0.3, "swirl": 1, "core": 0.4}])");
        verifyParity("on a pool", *works->bodies.at(2), 2.9);
    }

    void colourAndFoamShowWhereTheyArePainted()
    {
        const QString paint = R"("paint": [{"path": [[100, 0]], "width": 40, "foam": 0.9}])";
        const QString red = R"("zones": [{"color": "#c02010", "center": [0, 0]}])";
        const Preset preset = presetOf(R"("layers": [], )" + red + ", " + paint);
        QVERIFY(isMostly(middlePixel(m_studio.shoot(preset, over({0, 0}, 20))), 0));
        QVERIFY(!isMostly(middlePixel(m_studio.shoot(preset, over({50, 0}, 20))), 0));
        VERIFY_MORE(whiteShare(preset, over({100, 0}, 20)), 0.8);
        VERIFY_MORE(0.01, whiteShare(preset, over({50, 0}, 20)));
    }

    void clarityHidesTheBed()
    {
        const auto bedShown = [&](const char* zones) {
            return meanColor(m_studio.shoot(beach(zones), over({20, 0}, 8)), {40, 30, 80, 60}).g;
        };
        VERIFY_MORE(bedShown(""), 2 * bedShown(R"(, "zones": [{"center": [20, 0], "clarity": 0.04}])"));
    }

    void aCalmHasNoSurfAndARaisedSwellBreaksEarlier()
    {
        const auto scaled = [](double gain) {
            return beach(QString(R"(, "zones": [{"center": [0, 0], "radius": 300, "waves": %1}])").arg(gain));
        };
        const double surf = whiteShare(beach({}), over({72, 0}, 25));
        VERIFY_MORE(surf, 0.1);
        VERIFY_MORE(0.05 * surf, whiteShare(scaled(0.05), over({72, 0}, 25)));
        VERIFY_MORE(whiteShare(scaled(3), over({25, 0}, 25)), 0.05 + whiteShare(beach({}), over({25, 0}, 25)));
    }

    void whitecapsFollowTheHeight()
    {
        const auto capsAt = [&](double gain) {
            return whiteShare(newPresetOf(QString(R"("layers": [{"type": "wind", "windSpeed": 13}], "sky": {"clouds": 0,
                "sunElevation": 15}, "zones": [{"center": [0, 0], "radius": 300, "waves": %1}])")
                                              .arg(gain)),
                              over({0, 0}, 150));
        };
        const double usual = capsAt(1);
        VERIFY_MORE(0.1 * usual, capsAt(0.2));
        VERIFY_MORE(capsAt(1.6), 1.5 * usual);
    }

    void foamTravelsWithTheCurrentWithoutPulsing()
    {
        const Preset preset = presetOf(R"("layers": [], "zones": [{"center": [0, 0], "radius": 99, "foam": 0.5,
            "current": [1.5, 0]}])");
        const auto seen = [&](double x, double time) { return m_studio.shoot(preset, over({x, 0}, 14), {}, time); };
        const QImage first = seen(0, 1);
        VERIFY_MORE(difference(first, seen(0, 1.1)), 1.5 * difference(first, seen(0.15, 1.1)));
        std::array<double, 8> contrasts{};
        for (int step = 0; step < 8; ++step)
            contrasts[step] = contrastOf(seen(0, 1 + 0.1 * step), first.rect());
        VERIFY_MORE(1.15, std::ranges::max(contrasts) / std::ranges::min(contrasts));
    }

    void aWhirlpoolHasArmsOfFoam()
    {
        const Preset preset = presetOf(R"("layers": [], "zones": [{"center": [0, 0], "swirl": 4, "core": 5}])");
        const double share = whiteShare(preset, over({0, 0}, 40));
        QVERIFY(share > 0.05 && share < 0.6);
    }
};

} // namespace undine

UNDINE_TEST(ZonePictureTest)
#include "ZonePictureTest.moc"
