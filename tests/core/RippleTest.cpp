#include "tests/support/Testing.h"

#include <undine/undine.hpp>

namespace undine {

class RippleTest : public QObject {
    Q_OBJECT

    /// The radius of the ring's highest point along a direction.
    static double ringRadius(const RippleSim& simulation, Vec2 center, double degrees)
    {
        double best = 0;
        const auto heightAt = [&](double radius) {
            return simulation.heightAt(center.x + radius * headingOf(degrees).x,
                                       center.z + radius * headingOf(degrees).y);
        };
        for (int step = 0; step < 2000; ++step)
            best = heightAt(step * 0.005) > heightAt(best) ? step * 0.005 : best;
        return best;
    }

    /// The quantity that the scheme's step keeps, or lowers where it damps or smooths.
    static double energyOf(const RippleSim& simulation)
    {
        const RippleScheme& scheme = simulation.scheme();
        const Region nodes = Region::whole(glm::ivec2(simulation.cells()));
        double energy = 0;
        nodes.forEach([&](glm::ivec2 at) {
            energy += (1 + 1 / scheme.keep) / 2 * std::pow(simulation.speedOf(at.x, at.y), 2);
            for (const glm::ivec2 step : {glm::ivec2(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
                const glm::ivec2 other = at + step;
                if (Region{other, other}.clipped(nodes).empty())
                    continue;
                const double rise = simulation.heightOf(other.x, other.y) - simulation.heightOf(at.x, at.y);
                const double change = simulation.speedOf(other.x, other.y) - simulation.speedOf(at.x, at.y);
                energy += (step.x * step.y == 0 ? 2.0 / 3 : 1.0 / 6) *
                          (scheme.stiffness * rise * (rise - change) - scheme.viscosity / 2 * change * change);
            }
        });
        return energy;
    }

    static double greatestHeight(const RippleSim& simulation)
    {
        double greatest = 0;
        Region::whole(glm::ivec2(simulation.cells())).forEach([&](glm::ivec2 at) {
            greatest = std::max<double>(greatest, std::abs(simulation.heightOf(at.x, at.y)));
        });
        return greatest;
    }

private slots:
    void rippleLayerFollowsItsFormula()
    {
        const QString layer =
            R"("layers": [{"type": "ripple", "center": [3, 4], "startTime": 2, "wavelength": 0.5, "amplitude": 0.05, "spread": 3, "decay": 0.4)";
        const SurfacePtr once = surfaceOf(layer + "}]");
        const SurfacePtr repeating = surfaceOf(layer + R"(, "repeat": 6}])");
        const double k = 2 * pi / 0.5;
        for (const double radius : {1.0, 1.7, 3.1}) {
            const double expected = 0.05 * std::sin(std::hypot(k * radius, 1) - std::sqrt(9.81 * k) * 1.5) *
                                    std::exp(-radius * radius / (3 * 1.5)) / (1 + 0.4 * 1.5 * 1.5);
            VERIFY_NEAR(height(once->water(), 3, 4 + radius, 3.5), expected, 1e-12);
            VERIFY_NEAR(height(repeating->water(), 3 - radius, 4, 3.5 + 6000), expected, 1e-9);
        }
        QCOMPARE(height(repeating->water(), 3, 4, 1.99), 0.0);
        VERIFY_NEAR(sample(once->water(), 3 + 1e-6, 4, 3).normal.x, 0, 1e-4);
        for (int step = 0; step < 1400; ++step) {
            const double time = 1.905 + step * 0.01;
            const auto heightAt = [&](double x, double wait) {
                return height(repeating->water(), 3.3 + x, 4.1, time + wait);
            };
            const Sample water = sample(repeating->water(), 3.3, 4.1, time);
            VERIFY_NEAR(water.velocity.y, (heightAt(0, 1e-6) - heightAt(0, -1e-6)) / 2e-6, 1e-5);
            VERIFY_NEAR(-water.normal.x / water.normal.y, (heightAt(1e-6, 0) - heightAt(-1e-6, 0)) / 2e-6, 1e-5);
            VERIFY_NEAR(heightAt(0, 0.01), water.height, 0.008);
        }
    }

    void ringsAreRoundAndTravelAtTheSetSpeed()
    {
        for (const double speed : {0.5, 1.5, 6.0}) {
            RippleSim simulation({.cells = 256, .size = 24, .speed = speed, .damping = 0, .smoothing = 0});
            simulation.splash({{12, 12}, 0.35, -0.1});
            simulation.advance(3 / speed);
            const double early = ringRadius(simulation, {12, 12}, 0);
            simulation.advance(4.5 / speed);
            VERIFY_NEAR((ringRadius(simulation, {12, 12}, 0) - early) / 4.5, 1, 0.03);
            VERIFY_NEAR(ringRadius(simulation, {12, 12}, 45) / ringRadius(simulation, {12, 12}, 0), 1, 0.03);
            qInfo("speed %g: measured %.3f of it; diagonal over axis %.3f", speed,
                  (ringRadius(simulation, {12, 12}, 0) - early) / 4.5,
                  ringRadius(simulation, {12, 12}, 45) / ringRadius(simulation, {12, 12}, 0));
        }
    }

    void energyNeverGrowsAtAnyExtreme()
    {
        for (int corner = 0; corner < 8; ++corner) {
            RippleSim simulation({.cells = 40,
                                  .size = 4,
                                  .speed = corner & 1 ? 50 : 0.01,
                                  .damping = corner & 2 ? 50.0 : 0,
                                  .smoothing = corner & 4 ? 1.0 : 0},
                                 RippleEdge::Reflect);
            simulation.splash({{1.3, 2.1}, 0.07, 0.1}); // narrower than a cell, to stir the shortest waves
            const double start = energyOf(simulation);
            double lowest = start;
            for (int step = 1; step <= 10000; ++step) {
                simulation.step();
                if (step % 50 == 0) {
                    QVERIFY2(energyOf(simulation) <= lowest + 1e-4 * start,
                             qPrintable(QString("corner %1, step %2").arg(corner).arg(step)));
                    lowest = std::min(lowest, energyOf(simulation));
                }
            }
        }
    }

    void resultDoesNotDependOnTheFrameRate()
    {
        const auto after = [](int framesPerSecond) {
            RippleSim simulation({.cells = 64, .size = 8});
            simulation.splash({{4, 4}, 0.4, 0.1});
            for (int frame = 0; frame < 2 * framesPerSecond; ++frame)
                simulation.advance(1.0 / framesPerSecond);
            return simulation.heightAt(6.2, 4.5);
        };
        QVERIFY(after(30) != 0);
        QCOMPARE(after(144), after(30));
    }

    void wallsReflectEdgesAbsorbAndTilesWrap()
    {
        const RippleSettings settings{.cells = 200, .size = 20, .speed = 2, .damping = 0, .smoothing = 0};
        // A wall gives what a mirrored splash would.
        RippleSim walled(settings);
        RippleSim mirrored(settings);
        walled.setWater([](double x, double) { return x < 11.95; });
        for (RippleSim* simulation : {&walled, &mirrored})
            simulation->splash({{10, 10}, 0.35, 0.1});
        mirrored.splash({{13.9, 10}, 0.35, 0.1});
        double echo = 0;
        for (int step = 0; step < 125; ++step) {
            walled.step();
            mirrored.step();
            VERIFY_NEAR(walled.heightAt(10.2, 10), mirrored.heightAt(10.2, 10), 3e-4);
            echo = step > 80 ? std::max(echo, std::abs(walled.heightAt(10.2, 10))) : 0;
        }
        QVERIFY(echo > 0.003);

        RippleSim open(settings);
        open.splash({{10, 10}, 0.35, 0.1});
        open.advance(3);
        const double outgoing = greatestHeight(open);
        open.advance(6);
        qInfo("echo: %.2f%% of the outgoing ring", 100 * greatestHeight(open) / outgoing);
        QVERIFY(greatestHeight(open) < 0.03 * outgoing);

        RippleSim tile(settings, RippleEdge::Wrap);
        tile.splash({{0, 0}, 0.35, 0.1});
        tile.advance(1);
        QVERIFY(std::abs(tile.heightAt(2, 0)) > 0.001);
        VERIFY_NEAR(tile.heightAt(18 + 200, -40), tile.heightAt(2, 0), 1e-6);

        const double before = mirrored.heightAt(10.2, 10);
        mirrored.moveTo({12.34, 8.76});
        VERIFY_NEAR(mirrored.heightAt(10.2, 10), before, 1e-9);
    }
};

} // namespace undine

UNDINE_TEST(RippleTest)
#include "RippleTest.moc"
