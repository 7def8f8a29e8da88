#include "core/preset/TouchParams.h"
#include "tests/render/Studio.h"

namespace undine {

class SimulationTest : public QObject {
    Q_OBJECT

    /// A renderer on still water, seen from above the origin.
    struct Rig {
        explicit Rig(const QString& members, glm::ivec2 size = {8, 8}, Quality quality = Quality::Low)
            : preset(presetOf(members))
        {
            frame = {compile(preset), bakeLookTextures(preset.values, 32), {{0, 12, 0}, {0, 0, 0}}, size, 0, {quality}};
            playground.follow(preset.objects, *frame.surface, false);
            draw();
        }
        void draw()
        {
            playground.advanceTo(frame.time, *frame.surface);
            frame.playground = playground.state();
            renderer.render(frame);
        }
        void run(double seconds, int framesPerSecond = 10)
        {
            const double start = frame.time;
            for (int i = 1; i <= std::lround(seconds * framesPerSecond); ++i) {
                frame.time = start + static_cast<double>(i) / framesPerSecond;
                draw();
            }
        }
        Grid<glm::vec4> texels() { return renderer.simulation().readBack().first; }

        Preset preset;
        Frame frame;
        Playground playground;
        Renderer renderer;
    };

    std::unique_ptr<OffscreenContext> m_context;

private slots:
    void initTestCase() { m_context = std::make_unique<OffscreenContext>(); }
    void cleanupTestCase() { m_context.reset(); }

    void gpuMatchesTheCpuAfter500Steps()
    {
        Rig rig(
            R"("pool": {"enabled": true, "size": [9.05, 30]}, "simulation": {"size": 12.8, "cells": 128, "speed": 1, "damping": 0.05})");
        RippleSim cpu(rippleSettingsOf(rig.preset.values));
        cpu.moveTo({0, 0});
        cpu.setWater([](double x, double) { return std::abs(x) < 9.05 / 2; });
        const Splash splash{{1.03, -0.5}, 0.35, 0.1};
        cpu.splash(splash);
        rig.playground.addSplashes({splash});
        rig.run(500 / 60.0, 6);
        cpu.advance(500 / 60.0);
        QCOMPARE(rig.renderer.simulation().stepsDrawn(), 500);
        const Grid<glm::vec4> gpu = rig.texels();
        double worst = 0;
        double amplitude = 0;
        gpu.region().forEach([&](glm::ivec2 at) {
            worst = std::max<double>(worst, std::abs(gpu[at].x - cpu.heightOf(at.x, at.y)));
            amplitude = std::max<double>(amplitude, std::abs(cpu.heightOf(at.x, at.y)));
        });
        qInfo("GPU less CPU: %.4f%% of the amplitude left", 100 * worst / amplitude);
        QVERIFY(amplitude > 0.002 && worst < 0.01 * amplitude);
    }

    void rainIsTheSameAtAnyFrameRateAndTheSquareJoinsTheTile()
    {
        const QString rain = R"("simulation": {"size": 6.4, "cells": 64, "rain": 1})";
        Rig slow(rain, {8, 8}, Quality::High);
        Rig fast(rain, {8, 8}, Quality::High);
        Rig moving(rain, {8, 8}, Quality::High);
        slow.run(1, 30);
        fast.run(1, 144);
        QVERIFY(slow.texels().values() == fast.texels().values());

        // With nothing in it but rain, the square equals the tile wherever it has been: no seam, echo or smear.
        for (const glm::dvec3& target :
             {glm::dvec3(1.23, 0, 0.4), {-2.2, 0, 3.3}, {50, 0, 0}, {0.7, 0, -0.3}, {0, 0, 0}}) {
            moving.frame.camera.target = target;
            moving.run(0.2);
        }
        const Grid<glm::vec4> still = slow.texels();
        const Grid<glm::vec4> moved = moving.texels();
        double amplitude = 0;
        still.region().forEach([&](glm::ivec2 at) {
            amplitude = std::max<double>(amplitude, still[at].x);
            VERIFY_NEAR(moved[at].x, still[at].x, 1e-5);
        });
        QVERIFY(amplitude > 0.003);
    }

    void shoreIsAWallAndRestCostsNothing()
    {
        Rig rig(
            R"("simulation": {"size": 12.8, "cells": 64, "damping": 4}, "terrain": {"points": [[-9, -2, -9], [9, 1, -9], [-9, -2, 9], [9, 1, 9]]})");
        rig.run(1);
        QCOMPARE(rig.renderer.simulation().stepsDrawn(), 0);
        rig.playground.addSplashes({{{2, 0}, 0.5, 0.1}});
        rig.run(0.6);
        const Grid<glm::vec4> texels = rig.texels();
        QVERIFY((texels[{46, 32}].x != 0 && texels[{48, 32}] == glm::vec4(0))); // the shore is at x = 3
        rig.run(3);
        const qint64 drawn = rig.renderer.simulation().stepsDrawn();
        rig.run(1);
        QCOMPARE(rig.renderer.simulation().stepsDrawn(), drawn);
    }

    void splashShowsAsARoundRing()
    {
        Rig rig(R"("simulation": {"size": 12.8, "speed": 2}, "detail": {"strength": 0})", {201, 201}, Quality::Medium);
        rig.frame.options.debugView = DebugView::Normals;
        rig.playground.addSplashes({{{0, 0}, 0.3, 0.3}});
        rig.run(1.5);
        const QImage image = rig.renderer.image();
        const auto steepestAlong = [&](glm::ivec2 step) {
            const auto tiltAt = [&](int i) {
                const QColor color = image.pixelColor(100 + i * step.x, 100 + i * step.y);
                return glm::dot(glm::dvec2(color.red(), color.blue()) - 127.5, glm::dvec2(step));
            };
            int best = 0;
            for (int i = 0; i < 100; ++i)
                best = std::abs(tiltAt(i)) > std::abs(tiltAt(best)) ? i : best;
            return best * glm::length(glm::dvec2(step)) * 24 * std::tan(glm::radians(22.5)) / 201;
        };
        VERIFY_NEAR(steepestAlong({1, 0}), 3, 0.2);
        for (const glm::ivec2 step : {glm::ivec2(1, 1), {1, -1}})
            VERIFY_NEAR(steepestAlong(step) / steepestAlong({1, 0}), 1, 0.03);
    }

    void objectsAreReflectedAndRefracted()
    {
        Rig rig(R"("detail": {"strength": 0}, "water": {"roughness": 0}, "objects": [{"density": 1000}])", {161, 121},
                Quality::Medium);
        const auto withCrateAt = [&](double y, const Camera& camera, const glm::dvec3& seen) {
            PlaygroundState state = *rig.playground.state();
            state.objects[0].body.position = {0, y, 0};
            rig.frame.playground = std::make_shared<PlaygroundState>(state);
            rig.frame.camera = camera;
            rig.renderer.render(rig.frame);
            const glm::dvec2 pixel = View(camera, {161, 121}).pixelOf(seen).value();
            const QColor color = rig.renderer.image().pixelColor(pixel.x, pixel.y);
            return color.red() > 0.75 * color.blue(); // wood, and not sea or sky
        };
        const Camera low{{-12, 1, 0}, {0, 0, 0}, 25};
        QVERIFY(withCrateAt(1, low, {0, -1.1, 0}) && !withCrateAt(30, low, {0, -1.1, 0}));
        // From 30° up, Snell's law shows something 3 m down at about half that depth.
        rig.frame.surface = surfaceOf(R"("detail": {"strength": 0}, "water": {"visibility": 1000, "reflection": 0})");
        const Camera high{{-17, 8.5, 0}, {0, -2, 0}, 20};
        QVERIFY(withCrateAt(-3, high, {0, -1.45, 0}) && !withCrateAt(-3, high, {0, -3, 0}));
    }
};

} // namespace undine

UNDINE_TEST(SimulationTest)
#include "SimulationTest.moc"
