#include "core/weather/Beaufort.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/States.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "core/waves/Spectrum.h"
#include "core/waves/WaveTable.h"

namespace undine {
namespace {

/// The probable height of the waves in the open sea, from the World Meteorological Organization's table.
double probableHeight(double force)
{
    static constexpr std::array heights{0.0, 0.1, 0.2, 0.6, 1.0, 2.0, 3.0, 4.0, 5.5, 7.0, 9.0, 11.5, 14.0};
    const auto below = std::min(static_cast<std::size_t>(force), heights.size() - 2);
    return glm::mix(heights[below], heights[below + 1], force - static_cast<double>(below));
}

/// A gale seldom blows far enough to raise the sea that it could: at force 12 that would be 30 m high.
void limitFetch(Layer& layer, double height)
{
    const auto isTooHigh = [&] { return significantHeight(wavesOf(layer)) > 1.1 * height; };
    if (height < 4 || !isTooHigh())
        return;
    if (layer.values.text(wind::spectrum) == "pierson-moskowitz") {
        layer.values.set(wind::spectrum, QString("jonswap"));
        layer.values.set(wind::fetch, 1e6);
    }
    for (int attempt = 0; attempt < 100 && isTooHigh(); ++attempt)
        layer.values.set(wind::fetch, roundSignificant(std::max(0.9 * layer.values.number(wind::fetch), 1.0), 2));
}

std::vector<Layer> layersUnder(Preset preset, double force)
{
    auto found = std::ranges::find_if(preset.layers,
                                      [&](const Layer& layer) { return layer.is("wind") && preset.isActive(layer); });
    if (found == preset.layers.end()) {
        Layer added("wind");
        if (!preset.layers.empty())
            added.values.set(layer::direction, preset.layers.front().values.get(layer::direction));
        added.values.set(layer::solo, !preset.isActive(added));
        found = preset.layers.insert(found, added);
    }
    Values& values = found->values;
    values.set(wind::windSpeed, roundSignificant(windSpeedOfBeaufort(force), 3));
    values.set(wind::minWavelength, {});
    values.set(wind::maxWavelength, {});
    limitFetch(*found, probableHeight(force));
    // Seas of one seed have waves that are nearly alike, which would add up and cancel in stripes through a blend.
    values.set(layer::seed, std::fmod(values.number(layer::seed) + 1 + std::round(10 * force), 1e9));
    for (int attempt = 0; attempt < 50 && compileWaves(preset).steepnessScale < 1; ++attempt)
        values.set(wind::choppiness, std::round(100 * values.number(wind::choppiness) - 2) / 100);
    return preset.layers;
}

} // namespace

NamedState beaufortState(const Preset& preset, double force)
{
    NamedState state{unusedStateName(preset, Text::tr("force %1").arg(exactNumber(force))), layersUnder(preset, force)};
    const auto give = [&](const Param& param, double calm, double storm, double from, double to) {
        const double value = glm::mix(calm, storm, std::clamp((force - from) / (to - from), 0.0, 1.0));
        state.give(param, std::round(100 * value) / 100);
    };
    // The scale's own words: scattered white horses at 3, streaks of foam from 7, and poor visibility from 9.
    // Whitecaps and the spectrum's ripples follow the wind by themselves.
    if (preset.values.number(foam::whitecaps) == 0)
        give(foam::crests, 0, 0.65, 2.5, 11);
    give(foam::trail, 1.5, 5, 4, 10);
    if (ripples::isTile(preset.values))
        give(ripples::strength, 0.1, 0.9, 0, 8);
    give(sky::haze, preset.values.number(sky::haze), std::max(preset.values.number(sky::haze), 0.7), 6, 12);
    if (sky::isProcedural(preset.values))
        give(sky::clouds, std::min(preset.values.number(sky::clouds), 0.3), 0.95, 3, 9);
    return state;
}

void forecastThrough(Preset& preset, const QStringList& states, double secondsEach)
{
    QStringList visited = states;
    for (qsizetype i = states.size() - 2; i > 0; --i)
        visited << states[i];
    preset.forecast.clear();
    for (qsizetype i = 0; i < visited.size(); ++i) {
        for (const double part : {0.0, 0.5}) {
            Values& key = preset.forecast.emplace_back();
            key.set(forecast::time, (static_cast<double>(i) + part) * secondsEach);
            key.set(forecast::state, visited[i]);
        }
    }
    preset.values.set(forecast::period, static_cast<double>(visited.size()) * secondsEach);
}

} // namespace undine
