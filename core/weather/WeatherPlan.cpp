#include "core/weather/WeatherPlan.h"

#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"

namespace undine {
namespace {

static_assert(maxNamedStates + 1 == maxStates);

/// Levels `step` apart or less that cover `range`, with the sea's own level among them.
void spreadLevels(ShoreSea& sea, double own, Range range, double step)
{
    const double reach = std::max(own - range.low, range.high - own);
    sea.levelStep = reach > 0 ? reach / std::ceil(reach / step - 1e-9) : 1;
    const double below = std::ceil((own - range.low) / sea.levelStep - 1e-9);
    sea.lowestLevel = own - below * sea.levelStep;
    sea.levelCount = static_cast<int>(below + std::ceil((range.high - own) / sea.levelStep - 1e-9)) + 1;
}

} // namespace

ShoreStrengths shoreStrengthsOf(const Values& look)
{
    const auto strength = [&](const Param& param) { return static_cast<float>(look.number(param)); };
    return {strength(shore::refraction), strength(shore::shoaling), strength(shore::shelter),
            strength(shore::breaking),   strength(shore::runUp),    strength(shore::reflection)};
}

std::vector<WeatherPlan::Key> forecastKeysOf(const Preset& preset)
{
    const QStringList names = stateNames(preset);
    std::vector<WeatherPlan::Key> keys;
    keys.reserve(preset.forecast.size());
    for (const Values& key : preset.forecast)
        keys.push_back({key.number(forecast::time), std::max<int>(names.indexOf(key.text(forecast::state)), 0)});
    std::ranges::stable_sort(keys, {}, &WeatherPlan::Key::time);
    return keys;
}

std::shared_ptr<const WeatherPlan> WeatherPlan::of(const Preset& preset)
{
    WeatherPlan plan;
    plan.tideAmplitude = preset.values.flag(pool::enabled) ? 0 : preset.values.number(tide::amplitude);
    if (preset.states.empty() && plan.tideAmplitude == 0)
        return nullptr;
    plan.names = stateNames(preset);
    std::vector<std::pair<std::vector<Layer>, ShoreStrengths>> makings;
    std::vector<WaveTable> tables;
    for (int state = 0; state < plan.names.size(); ++state) {
        const Preset alone = stateAlone(preset, state);
        plan.looks.push_back(alone.values);
        const std::pair making(alone.layers, shoreStrengthsOf(alone.values));
        plan.seaOf.push_back(static_cast<int>(std::ranges::find(makings, making) - makings.begin()));
        if (plan.seaOf.back() == std::ssize(makings)) {
            makings.push_back(making);
            tables.push_back(compileWaves(alone));
        }
    }
    plan.seas = SeaSet(std::move(tables));

    plan.keys = forecastKeysOf(preset);
    plan.forecastPeriod = plan.keys.empty() ? 0 : preset.values.numberOr(forecast::period, 0);
    if (plan.forecastPeriod > 0) {
        const Key again{plan.keys.front().time + plan.forecastPeriod, plan.keys.front().state};
        plan.keysPastPeriod =
            static_cast<int>(std::erase_if(plan.keys, [&](const Key& key) { return key.time > again.time; }));
        plan.keys.push_back(again);
    }
    return std::make_shared<WeatherPlan>(std::move(plan));
}

double WeatherPlan::levelOf(std::size_t state) const
{
    return looks[state].number(scene::seaLevel);
}

Range WeatherPlan::levels() const
{
    Range range{infinity, -infinity};
    for (std::size_t state = 0; state < looks.size(); ++state)
        range = {std::min(range.low, levelOf(state) - tideAmplitude),
                 std::max(range.high, levelOf(state) + tideAmplitude)};
    return range;
}

std::vector<ShoreSea> WeatherPlan::shoreSeas() const
{
    std::vector<ShoreSea> result;
    std::vector<std::size_t> firstStates;
    for (BandedSea& sea : seas.banded()) {
        firstStates.push_back(std::ranges::find(seaOf, std::ssize(result)) - seaOf.begin());
        result.push_back({std::move(sea), shoreStrengthsOf(looks[firstStates.back()])});
    }
    // Where waves break, their height follows the depth, so lower waves need closer levels.
    constexpr int mostForOneSea = 17;
    const Range range = levels();
    const auto fits = [&](double widening) {
        int count = result.size() > 1 ? 1 : 0; // the guard field
        for (std::size_t sea = 0; sea < result.size(); ++sea) {
            const double height = significantHeight(seas.seas()[sea].waves);
            const double step =
                std::max(0.18 * std::min(height, std::sqrt(height)), (range.high - range.low) / (mostForOneSea - 1));
            spreadLevels(result[sea], levelOf(firstStates[sea]), range, step * widening);
            count += result[sea].levelCount;
        }
        return count <= static_cast<int>(layout::weather::mostFields);
    };
    for (int attempt = 0; attempt < 16; ++attempt) {
        if (fits(std::pow(1.2, attempt)))
            return result;
    }
    // So many seas get the two ends, as far as there is room, and the last only their own levels.
    int spare = static_cast<int>(layout::weather::mostFields - 1 - result.size());
    for (std::size_t sea = 0; sea < result.size(); ++sea) {
        result[sea].levelCount = spare-- > 0 ? 2 : 1;
        result[sea].levelStep = range.high - range.low;
        result[sea].lowestLevel = result[sea].levelCount == 2 ? range.low : levelOf(firstStates[sea]);
    }
    return result;
}

} // namespace undine
