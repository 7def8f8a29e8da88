#include "core/base/Random.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/SceneParams.h"
#include "core/preset/States.h"
#include "core/preset/TouchParams.h"
#include "core/weather/Beaufort.h"
#include "tests/benchmarks/Benchmarks.h"

#include <undine/undine.hpp>

namespace undine {
namespace {

using WeatherWork = std::function<std::function<void()>(const Preset&, const SurfacePtr&)>;

/// The two states have as many waves, and differ in their look.
Preset twoSeas(const QString& name)
{
    Preset preset = builtinPreset(name);
    if (preset.states.empty())
        preset.states.push_back(beaufortState(preset, 5));
    preset.states[0].give(simulation::rain, std::nullopt);
    return preset;
}

SurfacePtr halfWay(Surface surface)
{
    surface.weather.setWeather("base", 0, 0);
    surface.weather.setWeather(surface.weather.stateName(1), 2e6, -1e6);
    return std::make_shared<Surface>(std::move(surface));
}

WeatherWork queriesOf(bool isBatched)
{
    return [isBatched](const Preset&, const SurfacePtr& surface) {
        std::vector<Vec2> points(isBatched ? 16384 : 2048);
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i] = {240 * (randomUnit(3, i) - 0.5), 240 * (randomUnit(4, i) - 0.5)};
        return [=, heights = std::vector<double>(points.size())]() mutable {
            const Water water = surface->water();
            if (isBatched)
                return fastHeightBatch(water, points.data(), points.size(), 12, heights.data());
            for (std::size_t i = 0; i < points.size(); ++i)
                heights[i] = height(water, points[i].x, points[i].z, 12);
        };
    };
}

void compareWeather(const QString& kind, const WeatherWork& work)
{
    const auto alone = [work](const Preset& preset, int state) {
        return work(preset, compile(stateAlone(preset, state)));
    };
    for (const QString name : {"passing-squall", "surf-beach"}) {
        compare("weather, " + kind + ", held, " + name, [=] {
            const Preset preset = twoSeas(name);
            return Contest{work(preset, heldIn(*compile(preset), 1)), {{"that state alone", alone(preset, 1)}}};
        });
        compare("weather, " + kind + ", mid-blend, " + name, [=] {
            const Preset preset = twoSeas(name);
            return Contest{work(preset, halfWay(*compile(preset))),
                           {{"the base alone", alone(preset, 0)}, {"the other alone", alone(preset, 1)}}};
        });
    }
    compare("weather, " + kind + ", between levels, tidal-flats", [=] {
        const Preset preset = builtinPreset("tidal-flats");
        Surface surface = *compile(preset);
        surface.weather.setTide(0.1, 0, 0);
        Preset still = preset;
        still.values.set(scene::seaLevel, 0.1);
        return Contest{work(preset, std::make_shared<Surface>(surface)), {{"no tide", alone(still, 0)}}};
    });
}

} // namespace

void addWeatherBenchmarks()
{
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High})
        compareWeather("frame at " + qualityNames[static_cast<int>(quality)],
                       [quality](const Preset& preset, const SurfacePtr& surface) {
                           return surfaceFrame(preset, surface, quality);
                       });
    compareWeather("query", queriesOf(false));
    compareWeather("batch", queriesOf(true));
}

} // namespace undine
