#include "core/preset/BuiltinPresets.h"
#include "core/preset/PlacedParams.h"
#include "core/surface/Bodies.h"
#include "tests/benchmarks/Benchmarks.h"

#include <benchmark/benchmark.h>

namespace undine {

Preset oceanWithPools()
{
    Preset preset = builtinPreset("open-ocean");
    for (int i = 0; i < 50; ++i) {
        // The first five are before the camera, and the rest behind it.
        const glm::dvec2 corner =
            i < 5 ? glm::dvec2(7 * i - 16, -26 - 3 * (i % 2)) : glm::dvec2(20 * (i % 9) - 85, 15 + 16 * (i / 9));
        Placed pool;
        for (const glm::dvec2& offset : {glm::dvec2(0, 0), {5, 0}, {5, 4}, {0, 4}})
            pool.points.push_back(atHeight(corner + offset, 0));
        pool.values.set(body::level, 3.0);
        pool.values.set(body::depth, 0.5);
        preset.bodies.push_back(pool);
    }
    return preset;
}

void addBodyBenchmarks()
{
    compare("bodies/frame", [] {
        const Preset pools = oceanWithPools();
        const Preset sea = builtinPreset("open-ocean");
        return Contest{surfaceFrame(pools, compile(pools), Quality::Medium),
                       {{"the sea alone", surfaceFrame(sea, compile(sea), Quality::Medium)}}};
    });
    compare("bodies/query", [] {
        const SurfacePtr surface = compile(oceanWithPools());
        const auto waters = std::make_shared<SurfaceWaters>(*surface);
        const auto askAll = [](const auto& heightAt) {
            return [heightAt] {
                for (int i = 0; i < 20000; ++i)
                    benchmark::DoNotOptimize(heightAt(std::fmod(i * 7.3, 200) - 100, std::fmod(i * 3.1, 200) - 100));
            };
        };
        const auto amongAll = [surface, waters](double x, double z) {
            return height(waters->members()[waters->find({x, 5, z}, 0).value()].water, x, z, 0);
        };
        const auto ofSea = [surface, sea = surface->water()](double x, double z) { return height(sea, x, z, 0); };
        return Contest{askAll(amongAll), {{"the sea alone", askAll(ofSea)}}, "for 20,000"};
    });
}

} // namespace undine
