#include "core/param/Gradient.h"
#include "core/preset/FlowParams.h"
#include "core/preset/LookFile.h"
#include "core/preset/WaterParams.h"
#include "tests/render/Studio.h"
#include "tests/support/Valleys.h"

namespace undine {

/// The style layers, in level water that is seen from straight above.
class StyleTest : public QObject {
    Q_OBJECT

    static constexpr glm::ivec2 size{400, 100};
    static constexpr double metresPerPixel = 0.05;

    /// Black, opaque water with no foam, east of a waterline along x = 0.
    static Preset coast(double slope, const QString& members)
    {
        const QString plain = R"("water": {"shading": "stylised"}, "detail": {"strength": 0}, "sky": {"haze": 0}, )";
        Preset preset = landscape(plain + members, {60, 60}, 1, [=](const glm::dvec2& p) { return -slope * p.x; });
        preset.values.set(stylised::gradient, toValue(Gradient{{0, "#000000"}}));
        preset.values.set(stylised::waveShade, 0.0);
        preset.values.set(foam::shore, 0.0);
        preset.values.set(foam::color, QString("#ffffff"));
        return preset;
    }

    /// Its left edge is at x = west.
    QImage fromAbove(const Preset& preset, double time = 0, double west = 0)
    {
        const double middle = west + metresPerPixel * size.x / 2;
        const double height = 200;
        const double angle = glm::degrees(2 * std::atan(metresPerPixel * size.y / 2 / height));
        return m_studio->shoot(preset, {{middle, height, 0.001}, {middle, 0, 0}, angle}, {Quality::Medium}, time, size);
    }

    static glm::dvec3 colorAt(const QImage& image, double x)
    {
        return linearPixel(image, {static_cast<int>(x / metresPerPixel), size.y / 2});
    }

    /// Where each bright run of the middle row starts and ends, in metres.
    static std::vector<glm::dvec2> brightRuns(const QImage& image)
    {
        std::vector<glm::dvec2> runs;
        bool wasBright = false;
        for (int x = 2; x < size.x; ++x) {
            const bool isBright = linearPixel(image, {x, size.y / 2}).g > 0.4;
            if (isBright && !wasBright)
                runs.emplace_back(x * metresPerPixel);
            if (isBright)
                runs.back().y = (x + 1) * metresPerPixel;
            wasBright = isBright;
        }
        return runs;
    }

    std::unique_ptr<Studio> m_studio;

private slots:
    void initTestCase() { m_studio = std::make_unique<Studio>(); }
    void cleanupTestCase() { m_studio.reset(); }

    void aGradientRunsOverItsDepthAndTheBedShowsThrough()
    {
        Preset preset = coast(0.5, R"("stylised": {"depth": 8, "smooth": true})");
        const auto shot = [&](double opacity) {
            preset.values.set(stylised::gradient,
                              toValue(Gradient{{0.25, "#ff0000", opacity}, {0.75, "#0000ff", opacity}}));
            return fromAbove(preset);
        };
        const QImage opaque = shot(1);
        for (const auto& [x, blue] : {std::pair(2.0, 0.0), {6, 0.25}, {10, 0.75}, {18, 1}})
            VERIFY_NEAR(glm::distance(colorAt(opaque, x), glm::dvec3(1 - blue, 0, blue)), 0, 0.03);
        const glm::dvec3 bed = colorAt(shot(0), 2);
        QVERIFY(bed.g > 0.1);
        VERIFY_NEAR(glm::distance(colorAt(shot(0.3), 2), glm::mix(bed, glm::dvec3(1, 0, 0), 0.3)), 0, 0.03);
    }

    void bandsAreFlat()
    {
        Preset preset = coast(0.5, R"("stylised": {"depth": 8, "bands": 4})");
        preset.values.set(stylised::gradient, toValue(Gradient{{0, "#000000"}, {1, "#ffffff"}}));
        const QImage image = fromAbove(preset);
        for (const double x : {0.5, 3.5, 4.5, 7.5, 8.5, 11.5, 12.5, 19.0})
            VERIFY_NEAR(colorAt(image, x).g, std::min(std::floor(x / 4), 3.0) / 3, 0.02);
    }

    void aCliffHasTheShoreLinesOfABeach()
    {
        for (const double slope : {0.1, 6.0}) {
            const Preset preset =
                coast(slope, R"("shoreLines": {"count": 4, "reach": 12, "thickness": 0.3, "speed": 0.75})");
            // After 2 s they have come half a period nearer.
            for (const double time : {2.0, 2.4}) {
                const std::vector<glm::dvec2> runs = brightRuns(fromAbove(preset, time));
                QCOMPARE(runs.size(), 4);
                for (std::size_t i = 0; i < runs.size(); ++i) {
                    VERIFY_NEAR((runs[i].x + runs[i].y) / 2, 3.0 * (i + 1) - 0.75 * time, 0.1);
                    VERIFY_NEAR(runs[i].y - runs[i].x, 0.3 * 3, 0.1);
                }
            }
        }
    }

    void aPatternStaysPutWhenTheShadersOriginMoves()
    {
        for (const char* source : {"cells", "rings", "strokes", "texture"}) {
            Preset preset = coast(1, R"("pattern": {"size": 1.7, "breakUp": 0.5, "direction": 33})");
            preset.terrain.reset();
            preset.values.set(pattern::source, QString(source));
            // The origin moves when the camera passes x = 128.
            const QImage before = fromAbove(preset, 5, 117).copy(40, 0, 360, 100);
            const QImage after = fromAbove(preset, 5, 119).copy(0, 0, 360, 100);
            QVERIFY2(contrastOf(before, before.rect()) > 0.02, source);
            QVERIFY2(difference(before, after) < 0.5, source);
        }
    }

    void nothingJumpsWhenTheClockStartsAgain()
    {
        for (const char* name : {"cel-ocean", "anime-shallows", "swamp", "ink"}) {
            Preset preset = coast(0.2, R"("name": "looked")");
            applyLook(findLook(name).values, preset.values);
            preset.values.set(ripples::strength, 0.0);
            QVERIFY2(difference(fromAbove(preset, 255.999), fromAbove(preset, 256.001)) < 0.2, name);
        }
    }

    void pixelArtHasOneColourInEachTexel()
    {
        const Preset preset = coast(0.5, R"("pixelArt": {"size": 0.5}, "pattern": {"source": "cells"})");
        const QImage image = fromAbove(preset, 1, 1);
        QVERIFY(contrastOf(image, image.rect()) > 0.02);
        Region::whole(size / 10).forEach([&](glm::ivec2 texel) {
            QCOMPARE(image.pixel(10 * texel.x + 2, 10 * texel.y + 2), image.pixel(10 * texel.x + 7, 10 * texel.y + 7));
        });
    }

    void aLakeKeepsItsOwnColourInAStyle()
    {
        Preset preset = TarnValley::with(R"("lakes": [{"point": [-40, 0]}])");
        preset.lakes[0].set(lake::tint, QString("#e06060"));
        preset.lakes[0].set(lake::scatter, QString("#501008"));
        preset.values.set(water::shading, QString("stylised"));
        preset.values.set(stylised::gradient, stylised::gradient.initialValue());
        for (const double own : {1, 0}) {
            preset.values.set(stylisedLakes::ownColors, own);
            const QImage image = m_studio->shoot(preset, {{-40, 20, 1}, {-40, 4, 0}}, {Quality::Medium});
            const glm::dvec3 color = meanColor(image, {60, 40, 40, 40});
            QVERIFY(own == 1 ? color.r > 1.5 * color.b : color.b > 1.5 * color.r);
        }
    }
};

} // namespace undine

UNDINE_TEST(StyleTest)
#include "StyleTest.moc"
