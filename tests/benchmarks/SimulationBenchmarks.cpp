#include "core/base/Random.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/TouchParams.h"
#include "render/Renderer.h"
#include "tests/benchmarks/Benchmarks.h"

#include <benchmark/benchmark.h>

namespace undine {
namespace {

/// The same scheme as it is usually written.
std::function<void()> scalarStep(int cells, const RippleScheme& scheme)
{
    return [=, heights = std::vector<float>(cells * cells, 0.1F), speeds = std::vector<float>(cells * cells),
            next = std::vector<float>(cells * cells)]() mutable {
        const auto pullAt = [&](int x, int y) {
            const int i = std::clamp(y, 0, cells - 1) * cells + std::clamp(x, 0, cells - 1);
            return scheme.stiffness * heights[i] + scheme.viscosity * speeds[i];
        };
        for (int y = 0; y < cells; ++y) {
            for (int x = 0; x < cells; ++x) {
                const float sides = pullAt(x - 1, y) + pullAt(x + 1, y) + pullAt(x, y - 1) + pullAt(x, y + 1);
                const float corners =
                    pullAt(x - 1, y - 1) + pullAt(x + 1, y - 1) + pullAt(x - 1, y + 1) + pullAt(x + 1, y + 1);
                next[y * cells + x] =
                    (speeds[y * cells + x] + (4 * sides + corners - 20 * pullAt(x, y)) * (1.0F / 6)) * scheme.keep;
            }
        }
        speeds.swap(next);
        std::transform(heights.begin(), heights.end(), speeds.begin(), heights.begin(), std::plus());
        benchmark::ClobberMemory();
    };
}

/// A frame of the empty pool, 1/60 s after the last, with `splashes` made at the start. `damping` decides if it sleeps.
std::function<void()> poolFrame(int splashes, double damping)
{
    Preset preset = builtinPreset("swimming-pool");
    preset.values.set(simulation::damping, damping);
    preset.values.set(simulation::rain, 0.0);
    Playground playground;
    for (int i = 0; i < splashes; ++i)
        playground.addSplashes({{{8 * randomUnit(1, i) - 4, 4 * randomUnit(2, i) - 2}, 0.12, 0.002}});
    Frame frame{.surface = compile(preset),
                .textures = bakeLookTextures(preset.values, 1024),
                .camera = Camera::from(preset.cameras[0]),
                .options = {},
                .playground = playground.state()};
    const auto renderer = std::make_shared<Renderer>();
    renderer->render(frame);
    frame.time = 0.25;
    renderer->render(frame);
    return [frame, renderer]() mutable {
        frame.time += 1.0 / 60;
        renderer->render(frame);
        renderer->finish();
    };
}

} // namespace

void addSimulationBenchmarks()
{
    compare("simulation, CPU step at 512x512", [] {
        const auto simulation = std::make_shared<RippleSim>(RippleSettings{.cells = 512});
        simulation->splash({{12, 12}, 3, 0.1});
        return Contest{[simulation] { simulation->step(); }, {{"scalar loop", scalarStep(512, simulation->scheme())}}};
    });
    compare("simulation, after 1000 splashes", [] {
        return Contest{poolFrame(1000, 0.5), {{"after 1", poolFrame(1, 0.5)}}};
    });
    compare("simulation, come to rest", [] {
        return Contest{poolFrame(1, 50), {{"never touched", poolFrame(0, 0.5)}}};
    });
}

} // namespace undine
