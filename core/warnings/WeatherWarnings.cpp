#include "core/warnings/WeatherWarnings.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"

namespace undine {
namespace {

std::function<void(Preset&)> fixIn(int state, std::function<void(Preset&)> fix)
{
    return [state, fix = std::move(fix)](Preset& preset) {
        Preset edited = inState(preset, state);
        fix(edited);
        preset = withStateEdited(preset, state, edited);
    };
}

/// A quarter turn apart, two waves of one length neither add nor cancel.
void turnPhases(Preset& preset)
{
    for (Layer& layer : preset.layers) {
        if (layer.uses(layer::phase))
            layer.values.set(layer::phase, glm::mod(layer.values.number(layer::phase) + 90, 360.0));
        if (layer.uses(layer::seed))
            layer.values.set(layer::seed, std::fmod(layer.values.number(layer::seed) + 1, 1e9));
    }
}

void lengthenPeriod(Preset& preset)
{
    const std::vector<WeatherPlan::Key> keys = forecastKeysOf(preset);
    preset.values.set(forecast::period, keys.back().time - keys.front().time + 60);
}

void spreadKeys(Preset& preset)
{
    constexpr double gap = 10;
    std::ranges::stable_sort(preset.forecast, {}, [](const Values& key) { return key.number(forecast::time); });
    std::vector<Values>& keys = preset.forecast;
    for (std::size_t i = 1; i < keys.size(); ++i) {
        if (keys[i].number(forecast::time) <= keys[i - 1].number(forecast::time))
            keys[i].set(forecast::time, keys[i - 1].number(forecast::time) + gap);
    }
    if (const double span = keys.back().number(forecast::time) - keys.front().number(forecast::time);
        span >= preset.values.numberOr(forecast::period, infinity))
        preset.values.set(forecast::period, span + gap);
}

void addSeaWarnings(std::vector<Warning>& warnings, const WeatherPlan& plan)
{
    const auto firstStateOf = [&](std::size_t sea) {
        return static_cast<int>(std::ranges::find(plan.seaOf, sea) - plan.seaOf.begin());
    };
    const SeaSet& seas = plan.seas;
    for (std::size_t sea = 0; sea < seas.seas().size(); ++sea) {
        const int state = firstStateOf(sea);
        const QString name = quoted(plan.names[state]);
        for (const Warning& warning : waveWarningsOf(seas.seas()[sea]))
            warnings.push_back(
                {plan.names.size() == 1 ? warning.text : Text::tr("State %1: %2").arg(name, warning.text),
                 warning.remedy, fixIn(state, warning.fix)});
        for (std::size_t other = 0; other < sea; ++other) {
            // The runtime makes up for a loss of three quarters of the energy.
            if (2 * seas.overlapOf(sea, other) < -0.75 * (seas.energyOf(sea) + seas.energyOf(other)))
                warnings.push_back({Text::tr("The waves of %1 and %2 are alike but opposite in phase, so they cancel "
                                             "half way through a blend.")
                                        .arg(quoted(plan.names[firstStateOf(other)]), name),
                                    Text::tr("Shift the phases"), fixIn(state, turnPhases)});
        }
    }
}

} // namespace

std::vector<Warning> weatherWarningsOf(const WeatherPlan& plan)
{
    std::vector<Warning> warnings;
    addSeaWarnings(warnings, plan);
    if (plan.keysPastPeriod > 0)
        warnings.push_back(
            {Text::tr("The forecast repeats after %1 s, before its last key.").arg(exactNumber(plan.forecastPeriod)),
             Text::tr("Repeat later"), lengthenPeriod});
    const auto jump = std::ranges::adjacent_find(
        plan.keys, [](const auto& a, const auto& b) { return a.time == b.time && a.state != b.state; });
    if (jump != plan.keys.end())
        warnings.push_back(
            {Text::tr("The forecast has two states at %1 s, so the sea jumps there.").arg(exactNumber(jump->time)),
             Text::tr("Move them apart"), spreadKeys});
    return warnings;
}

} // namespace undine
