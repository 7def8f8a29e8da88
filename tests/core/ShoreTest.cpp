#include "core/preset/BuiltinPresets.h"
#include "core/preset/ShoreParams.h"
#include "tests/support/Basin.h"

#include <undine/raycast.hpp>

namespace undine {

class ShoreTest : public QObject {
    Q_OBJECT

    /// 30 m deep at x = -300, and dry from x = 240.
    static double beachHeight(const glm::dvec2& place) { return (place.x - 240) / 18; }
    static Preset beach(const QString& members) { return basin(members, {600, 500}, beachHeight); }

    /// By bisection on the dispersion relation.
    static double wavenumberAt(double wavelength, double depth)
    {
        Range k{0, 100};
        for (int i = 0; i < 60; ++i) {
            const double middle = (k.low + k.high) / 2;
            (middle * std::tanh(middle * depth) < 2 * pi / wavelength ? k.low : k.high) = middle;
        }
        return k.low;
    }

    /// An island, and round (90, 90) a ring of dyke.
    static double islandAndDyke(const glm::dvec2& place)
    {
        return std::max({-12.0, std::min(4.0, 40 - glm::distance(place, {-40, -40})),
                         3 - 2 * std::abs(glm::distance(place, {90, 90}) - 35)});
    }

private slots:
    void planeBeachFollowsLinearTheory()
    {
        glm::dvec3 worst(0);
        for (const double direction : {0, 20, -45, 60}) {
            const SurfacePtr surface = compile(beach(swell(50, 0.1, direction)));
            const double deep = 2 * pi / 50;
            for (const double depth : {20, 10, 5, 3, 2}) {
                for (const double z : {-100, 0, 100}) {
                    const glm::dvec2 place(240 - 18 * depth, z);
                    const double k = wavenumberAt(50, depth);
                    const double angle = std::asin(deep / k * std::sin(glm::radians(direction)));
                    const double groupSpeedRatio = deep / k * (1 + 2 * k * depth / std::sinh(2 * k * depth));
                    const double gain =
                        std::sqrt(std::cos(glm::radians(direction)) / std::cos(angle) / groupSpeedRatio);
                    const glm::dvec2 measured = measuredWaveVector(*surface, place, 2);
                    const glm::dvec3 errors = glm::abs(glm::dvec3(
                        glm::length(measured) / k - 1, glm::degrees(std::atan2(measured.y, measured.x) - angle),
                        Gauge(*surface, place).height() / (0.2 * gain) - 1));
                    worst = glm::max(worst, errors);
                    QVERIFY2(errors.x < 0.03 && errors.y < 2 && errors.z < 0.05,
                             qPrintable(QString("%1°, %2 m, z %3: %4 %5 %6")
                                            .arg(direction)
                                            .arg(depth)
                                            .arg(z)
                                            .arg(errors.x)
                                            .arg(errors.y)
                                            .arg(errors.z)));
                }
            }
        }
        qInfo("worst: wavelength %.2f%%, angle %.2f degrees, height %.2f%%", 100 * worst.x, worst.y, 100 * worst.z);
    }

    void surfIsLimitedByDepthAndLeansForward()
    {
        const SurfacePtr regular = compile(beach(swell(60, 1.2, 0, 0.2)));
        const SurfacePtr storm = compile(beach(R"("layers": [{"type": "wind", "windSpeed": 13}])"));
        for (const double depth : {1.2, 1.8, 2.5}) {
            const glm::dvec2 place(240 - 18 * depth, 0);
            const Gauge gauge(*regular, place);
            VERIFY_NEAR(gauge.height() / depth, 0.78, 0.06);
            VERIFY_NEAR(Gauge(*storm, place, 400).height() / depth, 0.7, 0.18);
            const double mean = std::accumulate(gauge.heights.begin(), gauge.heights.end(), 0.0) / gauge.heights.size();
            QVERIFY(gauge.highest() - mean > 1.25 * (mean - gauge.lowest()));
            // A wave that leans forward rises faster than it falls.
            const auto [trough, crest] = std::minmax_element(gauge.heights.begin(), gauge.heights.end());
            const double rising = glm::fract(static_cast<double>(crest - trough) / gauge.heights.size());
            VERIFY_NEAR(rising, 0.33, 0.07);
        }
        // The swash covers the foot of the beach and leaves it, and never reaches far up.
        const Gauge swash(*regular, {243, 0});
        QVERIFY(swash.highest() > beachHeight({243, 0}) && swash.lowest() < beachHeight({243, 0}));
        for (const double x : {256, 270, 295})
            QVERIFY(Gauge(*storm, {x + 6, 0}, 400).highest() < beachHeight({x + 6, 0}));
    }

    void wavesStaySmallBehindABar()
    {
        const SurfacePtr surface = compile(
            basin(swell(40, 1, 0), {400, 300}, [](glm::dvec2 p) { return -8 + 7 * std::exp(-p.x * p.x / 900); }));
        QVERIFY(Gauge(*surface, {70, 0}).height() < 0.8);
        const auto whiteWaterAt = [&](double x) {
            return surface->shore->values().surf.interpolated(surface->shore->values().nodeOf({x, 0})).x;
        };
        QVERIFY(whiteWaterAt(-60) == 0 && whiteWaterAt(-8) > 0.9 && whiteWaterAt(25) > 0.1 && whiteWaterAt(90) < 0.05);
    }

    void landSheltersAndCutsOff()
    {
        const SurfacePtr surface = compile(basin(swell(15, 0.3, 0), {300, 300}, islandAndDyke));
        const auto gainAt = [&](double x, double z) { return Gauge(*surface, {x, z}).height() / 0.6; };
        VERIFY_NEAR(gainAt(-120, -40), 1, 0.05);
        for (const double z : {-58, -50, -40, -30, -22})
            QVERIFY2(gainAt(25, z) < 0.4, qPrintable(QString::number(gainAt(25, z))));
        for (int z = -120; z < -40; ++z)
            VERIFY_NEAR(gainAt(40, z), gainAt(40, z + 1), 0.13);
        VERIFY_NEAR(gainAt(90, 90), 0, 1e-3);

        const SurfacePtr wall =
            compile(basin(R"("layers": [{"type": "wind", "windSpeed": 5}])", {300, 300},
                          [](glm::dvec2 p) { return std::abs(p.x) < 1.2 && std::abs(p.y) < 90 ? 3 : -15; }));
        QVERIFY(Gauge(*wall, {25, 0}, 200).height() < 0.4 * Gauge(*wall, {-40, 0}, 200).height());
    }

    void wallsStopLongWavesAndSlopingIslandsShelter()
    {
        const auto harbour = [](glm::dvec2 p) {
            return std::abs(std::max(std::abs(p.x), std::abs(p.y)) - 70) < 3 && !(p.x > 0 && std::abs(p.y) < 15) ? 4
                                                                                                                 : -8;
        };
        for (const QString& layers :
             {QString(R"("layers": [{"type": "wind", "windSpeed": 12}])"), swell(160, 0.5, 0), swell(160, 0.5, 40)}) {
            const SurfacePtr surface = compile(basin(layers, {400, 400}, harbour));
            VERIFY_NEAR(Gauge(*surface, {0, 0}, 200).height() / Gauge(*surface, {-150, 0}, 200).height(), 0, 0.4);
        }
        const SurfacePtr wide = compile(basin(swell(20, 0.3, 0), {2000, 2000}, [](glm::dvec2 p) {
            return std::abs(p.x) < 1 && std::abs(p.y) < 100 ? 3 : -12;
        }));
        VERIFY_NEAR(Gauge(*wide, {60, 0}).height() / 0.6, 0, 0.4);
        const SurfacePtr cone = compile(basin(
            swell(20, 0.3, 0), {600, 600}, [](glm::dvec2 p) { return std::max(0.08 * (50 - glm::length(p)), -20.0); }));
        for (const double x : {60, 70, 100, 150, 220})
            VERIFY_NEAR(Gauge(*cone, {x, 0}).height() / 0.6, 0, 0.4);
    }

    void stormLeavesTheLandBehindADykeDry()
    {
        for (const double crest : {0.8, 2.5}) {
            const auto dyke = [&](glm::dvec2 p) {
                return p.x < 20 ? std::max(crest + 0.1 * (p.x - 20), -12.0) : std::max(crest - 0.2 * (p.x - 20), 0.2);
            };
            const SurfacePtr surface =
                compile(basin(R"("layers": [{"type": "wind", "windSpeed": 25}])", {400, 400}, dyke));
            for (const double x : {35, 100})
                QVERIFY(Gauge(*surface, {x, 0}, 200).highest() < 0.2);
        }
    }

    void lakeKeepsItsWavesAndLowGroundStaysDry()
    {
        // A bank 1 m high rings the lake, and behind it the land is barely above the water.
        const auto lakeHeight = [](glm::dvec2 p) {
            return std::max(std::min(1.0, (glm::length(p) - 60) / 6), -6.0) -
                   0.98 * glm::smoothstep(72.0, 80.0, glm::length(p));
        };
        for (const QString layer : {R"({"type": "wind", "windSpeed": 4})", R"({"type": "noise", "wavelength": 3})",
                                    R"({"center": [0, 9], "wavelength": 2})"}) {
            const QString layers = R"("layers": [)" + layer + "]";
            const SurfacePtr lake = compile(basin(layers, {200, 200}, lakeHeight));
            VERIFY_NEAR(Gauge(*lake, {5, 0}, 100).height() / Gauge(*surfaceOf(layers), {5, 0}, 100).height(), 1, 0.25);
            QVERIFY(Gauge(*lake, {90, 0}, 100).highest() < lakeHeight({90, 0}));
        }
    }

    void fieldFadesIntoOpenSeaWithoutASeam()
    {
        const QString layers = swell(30, 0.5, 10, 0.3);
        const SurfacePtr surface = compile(basin(layers, {300, 300}, islandAndDyke));
        for (const glm::dvec2& way : {glm::dvec2(1, -0.2), {-1, 0.1}, {0.3, 1}}) {
            for (int step = 1450; step < 2800; ++step) {
                const auto heightAt = [&](int tenths) {
                    return height(surface->water(), way.x * tenths / 10, way.y * tenths / 10, 2);
                };
                VERIFY_NEAR(heightAt(step + 1), heightAt(step), 0.04);
            }
            VERIFY_NEAR(height(surface->water(), 270 * way.x, 270 * way.y, 2),
                        height(surfaceOf(layers)->water(), 270 * way.x, 270 * way.y, 2), 1e-9);
        }
    }

    void crestsNeverFoldAndDerivativesAreExact()
    {
        Dice dice(1);
        const QString crossing =
            R"("layers": [{"wavelength": 45, "amplitude": 1, "steepness": 0.95}, {"wavelength": 25, "amplitude": 0.6, "steepness": 0.95, "direction": 90}])";
        for (const Preset& preset :
             {basin(crossing, {300, 300}, islandAndDyke), beach(crossing), builtinPreset("surf-beach")}) {
            const SurfacePtr surface = compile(preset);
            const Water water = surface->water();
            const double reach = -water.shore.low.x;
            for (int i = 0; i < 20000; ++i) {
                const Vec2 rest{dice.between(-reach, reach), dice.between(-reach, reach)};
                const double time = dice.between(0, 100);
                const Motion motion = motionAt(water, rest, time);
                QVERIFY2(cross(motion.tangentZ, motion.tangentX).y > 0,
                         qPrintable(QString("%1, %2").arg(rest.x).arg(rest.z)));
                if (i % 40 != 0)
                    continue;
                const auto change = [&](Vec2 step, double wait) {
                    return (motionAt(water, {rest.x + step.x, rest.z + step.z}, time + wait).offset - motion.offset) *
                           1e6;
                };
                VERIFY_NEAR(length(change({1e-6, 0}, 0) + Vec3{1, 0, 0} - motion.tangentX), 0, 1e-4);
                VERIFY_NEAR(length(change({0, 1e-6}, 0) + Vec3{0, 0, 1} - motion.tangentZ), 0, 1e-4);
                VERIFY_NEAR(length(change({}, 1e-6) - motion.velocity), 0, 1e-4);
                const Vec3 point = Vec3{rest.x, 0, rest.z} + motion.offset;
                VERIFY_NEAR(raycast(water, {point.x, 50, point.z}, {0, -1, 0}, time).value().position.y, point.y, 1e-3);
            }
        }
    }

    void zeroTurnsEachEffectOff()
    {
        const auto without = [](Preset preset, const ParamList& params) {
            for (const Param* param : params)
                preset.values.set(*param, 0.0);
            return compile(preset);
        };
        const Preset surf = beach(swell(60, 0.8, 25));
        const glm::dvec2 shallows(240 - 18 * 1.2, 0);
        VERIFY_NEAR(glm::distance(measuredWaveVector(*without(surf, {&shore::refraction}), shallows, 1),
                                  headingOf(25) * (2 * pi / 60)),
                    0, 0.002);
        QVERIFY(Gauge(*without(surf, {&shore::breaking}), shallows).height() > 1.7);
        VERIFY_NEAR(
            Gauge(*without(surf, {&shore::breaking, &shore::shoaling, &shore::refraction, &shore::shelter}), shallows)
                .height(),
            1.6, 0.01);
        VERIFY_NEAR(Gauge(*without(surf, {&shore::runUp}), {243, 0}).highest(), 0, 1e-3);
        QVERIFY(Gauge(*without(basin(swell(15, 0.3, 0), {300, 300}, islandAndDyke), {&shore::shelter}), {25, -40})
                    .height() > 0.55);
        Preset off = surf;
        off.values.set(shore::enabled, false);
        QVERIFY(!compile(off)->shore);
    }

    void oddTerrainsGiveFiniteWater()
    {
        for (const double level : {5.0, 0.0, -1e-4, -1e4}) {
            for (const double wavelength : {0.001, 100000.0}) {
                Preset preset = presetOf(swell(wavelength, 1000, 45, 1));
                preset.terrain = flatTerrain({2, 2}, {1, 1}, {level == 0 ? 1e-3 : 1e5, 3}, level);
                QVERIFY(std::isfinite(height(compile(preset)->water(), 0, 0, 1)));
            }
        }
    }
};

} // namespace undine

UNDINE_TEST(ShoreTest)
#include "ShoreTest.moc"
