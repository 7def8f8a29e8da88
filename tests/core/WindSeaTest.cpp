#include "core/preset/LayerParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/Cascades.h"
#include "tests/support/Testing.h"

#include <undine/query.hpp>

#include <complex>

namespace undine {

/// Peaked crests and the cascades, and what a released preset keeps.
class WindSeaTest : public QObject {
    Q_OBJECT

    /// The part of a tile's slope along the wind that has this many crests, as a complex amplitude.
    static std::complex<double> partOf(const std::vector<unsigned char>& tile, glm::ivec2 crests)
    {
        std::complex<double> sum;
        Region::whole(glm::ivec2(cascadeTexels)).forEach([&](glm::ivec2 at) {
            const unsigned char* texel = &tile[4UL * (at.y * cascadeTexels + at.x)];
            sum += std::complex<double>(texel[0] - 127.5, texel[2] - 127.5) *
                   std::polar(1.0, -2 * pi * (crests.x * at.x + crests.y * at.y) / cascadeTexels);
        });
        return sum / (42.5 * cascadeTexels * cascadeTexels);
    }

private slots:
    void aReleasedPresetKeepsItsSurfaceAndItsLook()
    {
        const Preset preset =
            presetOf(R"("layers": [{"type": "wind", "windSpeed": 12}], "states": [{"name": "gale", )"
                     R"("layers": [{"type": "wind", "windSpeed": 18, "choppiness": 1, "seed": 2}]}])");
        // What `undine sample` printed before version 2.
        for (const Preset& one : {preset, readPreset(writePreset(preset), "saved").preset}) {
            VERIFY_NEAR(height(compile(one)->water(), 3, 4, 5), -0.6476089, 1e-6);
            VERIFY_NEAR(height(heldIn(*compile(one), 1)->water(), 3, 4, 5), 2.6281762, 1e-6);
            QCOMPARE(one.values.text(ripples::source), "waves");
            QCOMPARE(one.values.number(foam::crests), 0.3);
            QCOMPARE(one.values.number(foam::whitecaps) + one.values.number(foam::spray), 0.0);
            QVERIFY(!one.values.flag(breakers::enabled));
        }
    }

    void peaksSharpenTheCrestsAndAlmostNeverFold()
    {
        std::array<double, 2> skews{};
        for (const int peaks : {0, 1}) {
            const SurfacePtr sea = compile(newPresetOf(
                QString(R"("layers": [{"type": "wind", "windSpeed": 14, "count": 128, "choppiness": 1, "peaks": %1}])")
                    .arg(peaks)));
            Dice dice(3);
            glm::dvec4 moments(0); // over the ground that each patch covers, and not over its rest area
            int folded = 0;
            for (int i = 0; i < 60000; ++i) {
                const Motion motion =
                    motionAt(sea->water(), {dice.between(0, 9000), dice.between(0, 9000)}, dice.between(0, 900));
                const double area = cross(motion.tangentZ, motion.tangentX).y;
                const double y = motion.offset.y;
                moments += glm::dvec4(1, y, y * y, y * y * y) * area;
                folded += area <= 0;
            }
            QCOMPARE(folded, 0);
            skews[peaks] = -moments.y / moments.x / std::sqrt(moments.z / moments.x); // narrow crests lower the mean
        }
        QVERIFY2(skews[1] > 1.8 * skews[0] && skews[0] > 0, qPrintable(QString("%1, %2").arg(skews[0]).arg(skews[1])));
    }

    void theSlopesAreThoseThatCoxAndMunkMeasured()
    {
        glm::dvec2 squares(0);
        const std::vector<unsigned char> tile = cascadeTile();
        for (std::size_t texel = 0; texel < tile.size(); texel += 4)
            squares += glm::pow((glm::dvec2(tile[texel], tile[texel + 1]) - 127.5) / 42.5, glm::dvec2(2)) *
                       (4.0 / tile.size());
        QVERIFY(squares.x > 1.2 * squares.y && squares.x < 2.2 * squares.y);
        for (const char* spectrum : {"pierson-moskowitz", "jonswap"}) {
            for (const double wind : {4, 8, 13, 20, 28}) {
                const SurfacePtr sea = compile(newPresetOf(
                    QString(R"("layers": [{"type": "wind", "spectrum": "%1", "fetch": 100000, "windSpeed": %2}])")
                        .arg(spectrum)
                        .arg(wind)));
                double total = 0;
                Dice dice(5);
                for (int i = 0; i < 4000; ++i) {
                    const Vec3 normal = sample(sea->water(), dice.between(0, 9000), dice.between(0, 9000), 0).normal;
                    total += (normal.x * normal.x + normal.z * normal.z) / (normal.y * normal.y) / 4000;
                }
                for (const double variance : cascadeSlopesOf(sea->table, sea->look).shorter)
                    total += variance * (squares.x + squares.y);
                qInfo("%s at %.0f m/s: %.2f", spectrum, wind, total / (0.003 + 0.00512 * wind));
                VERIFY_NEAR(total / (0.003 + 0.00512 * wind), 1, 0.25);
            }
        }
    }

    void noWaveIsCountedTwice()
    {
        const SurfacePtr sea =
            compile(newPresetOf(R"("layers": [{"type": "wind", "windSpeed": 9, "minWavelength": 0.25}])"));
        const CascadeSlopes slopes = cascadeSlopesOf(sea->table, sea->look);
        // The first two cascades hold the waves under 0.25 m.
        QCOMPARE(slopes.ofTable[0] + slopes.ofTable[1], 0.0);
        QCOMPARE(slopes.shorter[2] + slopes.shorter[3], 0.0);
        QVERIFY(slopes.shorter[1] > 0 && slopes.ofTable[2] > 0);
    }

    void theTransformMovesEachWaveAsInDeepWater()
    {
        constexpr int cascade = 2; // 16 m
        constexpr double time = 0.37;
        const glm::dvec2 played = cascadeRatesOf({}) * std::exp2(cascadeCount - 1 - cascade) * time;
        const std::vector<unsigned char> first = cascadeTile(cascade, 0);
        const std::vector<unsigned char> later = cascadeTile(cascade, time);
        for (const glm::ivec2 crests : {glm::ivec2(18, 2), {30, -21}, {55, 9}}) {
            const double omega = std::sqrt(gravity * 2 * pi * glm::length(glm::dvec2(crests)) / 16);
            const double turned =
                std::arg(partOf(later, crests) / partOf(first, crests)) - 2 * pi * (played.x * crests.x + played.y);
            VERIFY_NEAR(std::remainder(turned + omega * time, 2 * pi), 0, 0.05);
        }
    }

    void theBreakersMapHasTheIribarrenNumber()
    {
        for (const double slope : {0.02, 0.08}) {
            const SurfacePtr sea = compile(newPresetOf(
                QString(
                    R"("layers": [{"wavelength": 50, "amplitude": 0.5, "steepness": 0.05}], "terrain": {"degree": [1, 1], )"
                    R"("count": [2, 2], "points": [[-200, %1, -200], [20, %2, -200], [-200, %1, 200], [20, %2, 200]]})")
                    .arg(-200 * slope)
                    .arg(20 * slope)));
            const ShoreField::Values& field = sea->shore->values();
            double x = -150;
            while (x < 0 && field.breakers.interpolated(field.nodeOf({x, 0})).x < 0)
                x += 0.1;
            const double breakerHeight = 2 * field.surf.interpolated(field.nodeOf({x, 0})).w;
            VERIFY_NEAR(breakerHeight / (-x * slope), 0.7, 0.15);
            VERIFY_NEAR(field.breakers.interpolated(field.nodeOf({x + 2, 0})).y /
                            (slope / std::sqrt(breakerHeight / 50)),
                        1, 0.2);
        }
    }
};

} // namespace undine

UNDINE_TEST(WindSeaTest)
#include "WindSeaTest.moc"
