// How much each state of a preset counts at a time, and the level of the tide.
// `orders` are the doubles that layout::orders names: the state of all weather and tide commands.
#ifndef UNDINE_PORTABLE_FORECAST_HPP
#define UNDINE_PORTABLE_FORECAST_HPP

#include "arguments.hpp"

namespace undine {

inline constexpr std::size_t maxStates = layout::weather::mostStates;

namespace detail {

inline constexpr double longAgo = -1e12;

/// A preset's weather, as rows of doubles with no gaps. See WeatherTables.
struct WeatherRows {
    const double* header = nullptr;
    const double* keys = nullptr;
    const double* states = nullptr;
    const double* seas = nullptr;
    const double* waves = nullptr;
    const double* shares = nullptr;
    const double* shading = nullptr;
    const double* look = nullptr;
    std::size_t keyCount = 0;
    std::size_t stateCount = 0;
    std::size_t seaCount = 0;
    std::size_t waveCount = 0;
};

/// A value, and its derivative in time.
struct Eased {
    double value = 0;
    double rate = 0;
};

/// The way from one state to the next.
struct ForecastLeg {
    std::size_t from = 0;
    std::size_t to = 0;
    double start = 0;
    double seconds = 0;
};

struct WaterLevel {
    double tide = 0;
    double level = 0; ///< With the tide.
    double rise = 0;  ///< Metres a second.
};

/// From 0 to 1.
inline Eased easedFrom(double start, double seconds, double time)
{
    Eased eased;
    if (time >= start + seconds) {
        eased.value = 1;
    } else if (time > start) {
        const double x = (time - start) / seconds;
        eased.value = x * x * (3 - 2 * x);
        eased.rate = 6 * x * (1 - x) / seconds;
    }
    return eased;
}

/// A forecast that repeats ends with its first key, a period on.
inline double forecastClock(const WeatherRows& rows, double time)
{
    const double period = rows.header[layout::weather::forecastPeriod];
    if (rows.keyCount == 0 || !(period > 0))
        return time;
    return time - period * std::floor((time - rows.keys[layout::key::time]) / period);
}

inline ForecastLeg forecastLegAt(const WeatherRows& rows, const double* orders, double clock)
{
    namespace field = layout::key;
    ForecastLeg leg;
    if (orders[layout::orders::state] >= 0 || rows.keyCount == 0) {
        leg.from = static_cast<std::size_t>(std::fmax(orders[layout::orders::state], 0));
        leg.to = leg.from;
        return leg;
    }
    std::size_t key = 0;
    while (key + 1 < rows.keyCount && rows.keys[(key + 1) * field::size + field::time] <= clock)
        ++key;
    const std::size_t next = key + 1 < rows.keyCount ? key + 1 : key;
    leg.from = static_cast<std::size_t>(rows.keys[key * field::size + field::state]);
    leg.to = static_cast<std::size_t>(rows.keys[next * field::size + field::state]);
    leg.start = rows.keys[key * field::size + field::time];
    leg.seconds = rows.keys[next * field::size + field::time] - leg.start;
    return leg;
}

inline Eased tideAt(const WeatherRows& rows, const double* orders, double time)
{
    namespace field = layout::orders;
    double goal = orders[field::tide];
    double goalRate = 0;
    if (orders[field::tideIsHeld] == 0) {
        const double amplitude = rows.header[layout::weather::tideAmplitude];
        const double frequency = 2 * pi / rows.header[layout::weather::tidePeriod];
        const double angle = frequency * time + rows.header[layout::weather::tidePhase];
        goal = amplitude * std::sin(angle);
        goalRate = amplitude * frequency * std::cos(angle);
    }
    const Eased taken = easedFrom(orders[field::tideStart], orders[field::tideSeconds], time);
    const double before = orders[field::tideBefore];
    return {before * (1 - taken.value) + goal * taken.value, goalRate * taken.value + (goal - before) * taken.rate};
}

/// Gives a body of a preset the weather of its sea, but not the tide.
inline void followOrders(const WeatherRows& rows, double* orders, const double* ofSea)
{
    namespace field = layout::orders;
    for (std::size_t i = 0; i < field::weights + rows.stateCount; ++i) {
        if (i < field::tideIsHeld || i >= field::weights)
            orders[i] = ofSea[i];
    }
}

/// `weights`, which may be null, gets how much each state counts.
inline WaterLevel weatherAt(const WeatherRows& rows, const double* orders, double time, double* weights)
{
    namespace field = layout::orders;
    const double clock = forecastClock(rows, time);
    const ForecastLeg leg = forecastLegAt(rows, orders, clock);
    const Eased done = easedFrom(leg.start, leg.seconds, leg.from == leg.to ? -endless : clock);
    const Eased taken = easedFrom(orders[field::start], orders[field::seconds], time);
    const Eased tide = tideAt(rows, orders, time);
    WaterLevel now{tide.value, tide.value, tide.rate};
    for (std::size_t state = 0; state < rows.stateCount; ++state) {
        const double toward = (state == leg.to ? 1 : 0) - (state == leg.from ? 1 : 0);
        const double goal = (state == leg.from ? 1 : 0) + toward * done.value;
        const double start = orders[field::weights + state];
        const double weight = start * (1 - taken.value) + goal * taken.value;
        const double level = rows.states[state * layout::state::size + layout::state::seaLevel];
        now.level += weight * level;
        now.rise += ((goal - start) * taken.rate + toward * done.rate * taken.value) * level;
        if (weights != nullptr)
            weights[state] = weight;
    }
    return now;
}

/// For orders that are all 0: the forecast, and the preset's tide.
inline void startOrders(double* orders)
{
    orders[layout::orders::state] = -1;
    orders[layout::orders::start] = longAgo;
    orders[layout::orders::tideStart] = longAgo;
    orders[layout::orders::weights] = 1;
}

/// State -1 is the forecast. This and the other commands return false, with nothing changed, for a bad number.
inline bool orderState(const WeatherRows& rows, double* orders, int state, double seconds, double time)
{
    namespace field = layout::orders;
    if (!isDuration(seconds) || !isTime(time))
        return false;
    double before[maxStates] = {};
    weatherAt(rows, orders, time, before);
    for (std::size_t i = 0; i < rows.stateCount; ++i)
        orders[field::weights + i] = before[i];
    orders[field::state] = state;
    orders[field::start] = seconds > 0 ? time : longAgo; // what takes no time holds even if the clock is set back
    orders[field::seconds] = seconds;
    return true;
}

inline bool orderTide(const WeatherRows& rows, double* orders, bool isHeld, double height, double seconds, double time)
{
    namespace field = layout::orders;
    if (!isWithin(height, layout::limit::height) || !isDuration(seconds) || !isTime(time))
        return false;
    orders[field::tideBefore] = tideAt(rows, orders, time).value;
    orders[field::tideIsHeld] = isHeld ? 1 : 0;
    orders[field::tide] = height;
    orders[field::tideStart] = seconds > 0 ? time : longAgo;
    orders[field::tideSeconds] = seconds;
    return true;
}

/// Takes another machine's orders, if this preset could have given them.
inline bool takeOrders(const WeatherRows& rows, double* orders, const double* given, std::size_t count)
{
    namespace field = layout::orders;
    if (count != field::weights + rows.stateCount)
        return false;
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i) {
        if (!isTime(given[i]) || (i >= field::weights && given[i] < 0))
            return false;
        sum += i >= field::weights ? given[i] : 0;
    }
    const double highest = layout::limit::height;
    const bool hasSoundTide = isWithin(given[field::tide], highest) && isWithin(given[field::tideBefore], highest + 1);
    const bool hasSoundTimes = given[field::seconds] >= 0 && given[field::tideSeconds] >= 0;
    const bool hasSoundState = isIndex(given[field::state] + 1, static_cast<double>(rows.stateCount + 1));
    if (!hasSoundTide || !hasSoundTimes || !hasSoundState || !isWithin(sum - 1, 1e-4))
        return false;
    for (std::size_t i = 0; i < count; ++i)
        orders[i] = i >= field::weights ? given[i] / sum : given[i];
    return true;
}

} // namespace detail
} // namespace undine

#endif
