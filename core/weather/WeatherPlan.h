#pragma once

#include "core/shore/ShoreProblem.h"
#include "core/weather/SeaSet.h"

namespace undine {

/// A preset's states, forecast and tide, as far as they can be compiled without the shore.
struct WeatherPlan {
    struct Key {
        double time = 0;
        int state = 0;
    };

    /// Nothing for a preset with no states and no tide.
    static std::shared_ptr<const WeatherPlan> of(const Preset& preset);

    double levelOf(std::size_t state) const;
    /// The lowest and the highest water.
    Range levels() const;
    /// Each sea, with the levels at which its shore is solved.
    std::vector<ShoreSea> shoreSeas() const;

    // For each state, from the base:
    QStringList names;
    std::vector<Values> looks;
    std::vector<int> seaOf;

    SeaSet seas;
    std::vector<Key> keys; ///< In order. A forecast that repeats ends with its first key, a period on.
    int keysPastPeriod = 0;
    double forecastPeriod = 0;
    double tideAmplitude = 0;
};

ShoreStrengths shoreStrengthsOf(const Values& look);

/// The forecast's keys in order of time.
std::vector<WeatherPlan::Key> forecastKeysOf(const Preset& preset);

} // namespace undine
