#include "core/base/Parallel.h"
#include "core/preset/BuiltinPresets.h"
#include "core/warnings/Warnings.h"
#include "tests/support/ReferenceWaves.h"

#include <undine/undine.hpp>

namespace undine {

class RuntimeTest : public QObject {
    Q_OBJECT

    static void verifyFastHeights(const Water& water, const std::vector<Vec2>& points, double time,
                                  const std::vector<double>& exact)
    {
        for (const InstructionSet limit : {InstructionSet::Portable, InstructionSet::Avx2, InstructionSet::Avx512}) {
            std::vector<double> heights(points.size() + 1, 77);
            fastHeightBatch(water, points.data(), points.size(), time, heights.data(), limit);
            QCOMPARE(heights.back(), 77);
            for (std::size_t i = 0; i < points.size(); ++i) {
                if (!std::isnan(exact[i]))
                    VERIFY_NEAR(heights[i], exact[i], 1e-3);
            }
        }
    }

private slots:
    void matchesTheFormulas()
    {
        Dice dice(1);
        for (const auto& reference :
             {ReferenceWaves::mixed(8, 0.6, 1), ReferenceWaves::mixed(256, 0.9, 2), ReferenceWaves::nearlyFolding()}) {
            const SurfacePtr surface = reference.surface();
            QCOMPARE(surface->table.steepnessScale, 1.0);
            for (const auto& [offset, time] : {std::pair(0.0, 0.0), {1e5, 7.0}, {-1e5, 30 * 86400.0}}) {
                for (int i = 0; i < 60; ++i) {
                    const glm::dvec2 rest =
                        offset + glm::dvec2(dice.between(-1, 1), dice.between(-1, 1)) * (i < 20 ? 1.0 : 60.0);
                    const glm::dvec3 point = reference.position(rest, time);
                    const Sample water = sample(surface->water(), point.x, point.z, time);
                    VERIFY_NEAR(water.height, point.y, 2e-5);
                    VERIFY_NEAR(glm::distance(toGlm(water.normal), reference.normal(rest, time)), 0, 1e-3);
                    VERIFY_NEAR(glm::distance(toGlm(water.velocity), reference.velocity(rest, time)), 0, 1e-3);
                }
            }
        }
    }

    void speedSetsTheFrequency()
    {
        const SurfacePtr surface = surfaceOf(
            R"("seaLevel": 3, "layers": [{"type": "sine", "wavelength": 8, "amplitude": 0.5, "direction": 90, "speed": 2}])");
        VERIFY_NEAR(height(surface->water(), 123, 2 + 2 * 5, 5), 3.5, 1e-9);
    }

    void circularGerstnerIsWholeAtItsCentre()
    {
        const SurfacePtr surface =
            surfaceOf(R"("layers": [{"wavelength": 6, "amplitude": 0.3, "steepness": 0.95, "center": [0, 0]}])");
        for (int step = 0; step < 400; ++step) {
            const double time = step * 0.013;
            const Vec2 rest{0.011 * (step % 200), 0};
            const Motion motion = motionAt(surface->water(), rest, time);
            QVERIFY(motion.tangentX.x > 0.049 && motion.tangentZ.z > 0.049);
            VERIFY_NEAR(height(surface->water(), rest.x + motion.offset.x, 0, time), motion.offset.y, 1e-4);
        }
    }

    void steepnessIsLimitedByTheEigenvalue()
    {
        const auto scaleFor = [](int secondDirection, double secondAmplitude) {
            return surfaceOf(
                QString(R"("layers": [{"steepness": 0.9}, {"steepness": 0.9, "direction": %1, "amplitude": %2}])")
                    .arg(secondDirection)
                    .arg(secondAmplitude));
        };
        QCOMPARE(scaleFor(90, 1)->table.steepnessScale, 1.0);
        QCOMPARE(scaleFor(0, 0)->table.steepnessScale, 1.0);
        VERIFY_NEAR(scaleFor(180, 1)->table.steepnessScale, 0.95 / 1.8, 1e-12);
        VERIFY_NEAR(scaleFor(60, 1)->table.steepnessScale, 0.95 / (0.9 * 1.5), 1e-12);
        VERIFY_CONTAINS(warningTextsOf(*scaleFor(60, 1)).join(u' '), "fold");
    }

    void muteAndSoloChooseTheLayers()
    {
        QCOMPARE(surfaceOf(R"("layers": [{}, {"muted": true}, {}])")->table.layerOf, (std::vector{0, 2}));
        QCOMPARE(surfaceOf(R"("layers": [{}, {"solo": true}, {"solo": true, "muted": true}])")->table.layerOf,
                 std::vector{1});
    }

    void batchesOnManyThreadsMatchSingleQueries()
    {
        const SurfacePtr surface = ReferenceWaves::mixed(16, 0.8, 3).surface();
        std::vector<Vec2> points(800);
        Dice dice(2);
        std::generate(points.begin(), points.end(), [&] { return Vec2{dice.between(-90, 90), dice.between(-90, 90)}; });
        std::vector<Sample> samples(points.size());
        std::vector<double> heights(points.size());
        parallelFor(8, [&](int part) {
            sampleBatch(surface->water(), &points[part * 100], 100, 4, &samples[part * 100]);
            heightBatch(surface->water(), &points[part * 100], 100, 4, &heights[part * 100]);
        });
        for (std::size_t i = 0; i < points.size(); ++i) {
            QCOMPARE(samples[i].height, height(surface->water(), points[i].x, points[i].z, 4));
            QCOMPARE(heights[i], samples[i].height);
        }
    }

    void fastHeightsMatchTheFormulas()
    {
        Dice dice(3);
        std::vector<ReferenceWaves::Term> terms{{.gerstner = false, .wavelength = 7, .shape = 3},
                                                {.gerstner = false, .shape = 1, .center = glm::dvec2(3, 4)}};
        while (terms.size() < 34) {
            const double wavelength = dice.between(1, 120);
            terms.push_back({true, wavelength, wavelength / 200, dice.between(0, 60), 0.025, dice.between(0, 360)});
        }
        for (const auto& reference :
             {ReferenceWaves(terms), ReferenceWaves::mixed(8, 0.6, 1), ReferenceWaves::nearlyFolding()}) {
            const SurfacePtr surface = reference.surface();
            for (const auto& [spread, time] : {std::pair(2.0, 0.0), {1e5, 30 * 86400.0}}) {
                std::vector<Vec2> points;
                std::vector<double> wanted;
                while (points.size() < 203) {
                    const glm::dvec3 point =
                        reference.position({dice.between(-spread, spread), dice.between(-spread, spread)}, time);
                    points.push_back({point.x, point.z});
                    wanted.push_back(point.y);
                }
                verifyFastHeights(surface->water(), points, time, wanted);
            }
        }
    }

    void fastHeightsFollowTheShoreOfEveryPreset()
    {
        Dice dice(4);
        for (const QString& name : builtinPresetNames()) {
            const SurfacePtr surface = compile(builtinPreset(name));
            const double reach = surface->terrain ? 0.7 * surface->terrain->mesh().bounds().size().x : 300;
            std::vector<Vec2> points{{std::nan(""), 0}, {1e300, -infinity}};
            while (points.size() < 3001)
                points.push_back({dice.between(-reach, reach), dice.between(-reach, reach)});
            std::vector<double> wanted(points.size());
            heightBatch(surface->water(), points.data(), points.size(), 1234.5, wanted.data());
            verifyFastHeights(surface->water(), points, 1234.5, wanted);
        }
    }

    void raysStopAtTheFirstCrossing()
    {
        // A still sine of amplitude 1 reaches 0.5 a twelfth of the way along.
        const SurfacePtr surface =
            surfaceOf(R"("layers": [{"type": "sine", "wavelength": 12, "amplitude": 1, "speed": 0}])");
        const Water water = surface->water();
        VERIFY_NEAR(raycast(water, {-3, 0.5, 0}, {2, 0, 0}, 0).value().distance, 4, 1e-5);
        VERIFY_NEAR(raycast(water, {3, 50, 0}, {0, -1, 0}, 0).value().position.y, 1, 1e-5);
        VERIFY_NEAR(raycast(water, {9, -50, 0}, {0, 1, 0}, 0).value().position.y, -1, 1e-5);
        QVERIFY(!raycast(water, {0, 1.1, 0}, {1, 0, 0}, 0));
        QVERIFY(!raycast(water, {0, 5, 0}, {0, 1, 0}, 0));
        QVERIFY(!raycast(water, {3, 50, 0}, {0, -1, 0}, 0, 40));
        QVERIFY(!raycast(water, {0, 5, 0}, {0, 0, 0}, 0));
        VERIFY_NEAR(raycast(Water{}, {0, 3, 0}, {4, -3, 0}, 0).value().distance, 5, 1e-5);
    }
};

} // namespace undine

UNDINE_TEST(RuntimeTest)
#include "RuntimeTest.moc"
