#include "core/preset/BuiltinPresets.h"
#include "core/preset/ZoneParams.h"
#include "core/surface/Zoning.h"
#include "render/scene/WaveBuffer.h"
#include "tests/benchmarks/Benchmarks.h"
#include "tests/support/Zoned.h"

#include <benchmark/benchmark.h>

namespace undine {
namespace {

/// A wavy one, 200 m long and 30 m wide.
PresetZone strokeFrom(const glm::dvec2& start, const Param& effect, const Value& value)
{
    PresetZone stroke{PresetZone::Stroke};
    for (int i = 0; i <= 50; ++i)
        stroke.points << atHeight(start + glm::dvec2(4 * i, 10 * std::sin(0.2 * i)), 1);
    stroke.values.set(zone::width, 10.0);
    stroke.values.set(effect, value);
    return stroke;
}

SurfacePtr oceanWithAllZones()
{
    return withLiveZones(*compile(paintedOcean()), eightZones({0, -50}, 35));
}

std::function<void()> heightsAround(const SurfacePtr& surface, const glm::dvec2& middle)
{
    return [surface, middle, sea = surface->water()] {
        for (int i = 0; i < 20000; ++i) {
            const glm::dvec2 place = middle + glm::mod(glm::dvec2(7.3, 3.1) * (1.0 * i), 200.0) - 100.0;
            benchmark::DoNotOptimize(height(sea, place.x, place.y, 0));
        }
    };
}

/// All that the UI thread does for a dab of the water brush before it draws: the edit, the map and the upload.
std::function<void()> paintStep(Preset preset)
{
    preset.paint << strokeFrom({-190, 60}, zone::waves, 0.15);
    return [preset, surface = compile(preset), buffer = std::make_shared<WaveBuffer>(currentGl())]() mutable {
        preset.paint.last().points << preset.paint.last().points.last() + glm::dvec3(3, 0, 0);
        surface = compileDraft(preset, surface);
        buffer->update(*surface, surface->weather, Moment(surface->water(), 0), {0, 0}, {0, 0}, 0);
        currentGl().glFinish();
    };
}

Preset twoStrokes(double apart)
{
    Preset preset = builtinPreset("open-ocean");
    preset.paint = {strokeFrom({-100, -40}, zone::waves, 0.2), strokeFrom({apart - 100, apart - 40}, zone::waves, 0.2)};
    return preset;
}

} // namespace

Preset paintedOcean()
{
    Preset preset = builtinPreset("open-ocean");
    preset.paint = {strokeFrom({-100, -25}, zone::waves, 0.3), strokeFrom({-100, -55}, zone::color, "#3f9a6b"),
                    strokeFrom({-100, -85}, zone::speed, 1.5), strokeFrom({-100, 40}, zone::foam, 0.4)};
    return preset;
}

void addZoneBenchmarks()
{
    const auto plainFrame = [] {
        const Preset sea = builtinPreset("open-ocean");
        return surfaceFrame(sea, compile(sea), Quality::Medium);
    };
    compare("zones/frame", [=] {
        return Contest{surfaceFrame(paintedOcean(), oceanWithAllZones(), Quality::Medium),
                       {{"no zones", plainFrame()}}};
    });
    compare("zones/query", [] {
        return Contest{heightsAround(oceanWithAllZones(), {0, 0}),
                       {{"no zones", heightsAround(compile(builtinPreset("open-ocean")), {0, 0})}},
                       "for 20,000"};
    });
    compare("zones/dab", [] {
        return Contest{paintStep(builtinPreset("island")), {{"a terrain dab", brushStep("island", {8, 42}, 12)}}};
    });
    compare("zones/10 km apart/compile", [] {
        const auto compiling = [](double apart) { return [preset = twoStrokes(apart)] { compile(preset); }; };
        return Contest{compiling(10000), {{"side by side", compiling(100)}}};
    });
    compare("zones/10 km apart/dab", [] {
        return Contest{paintStep(twoStrokes(10000)), {{"side by side", paintStep(twoStrokes(100))}}};
    });
    compare("zones/tidal currents", [] {
        const SurfacePtr strait = compile(builtinPreset("tidal-strait"));
        return Contest{[strait] {
                           Progress progress;
                           solveCurrents(strait->currentsProblem, {}, progress);
                       },
                       {{"its whole compile", [] { compile(builtinPreset("tidal-strait")); }}}};
    });
}

} // namespace undine
