#pragma once

#include "tests/support/Basin.h"

namespace undine {

/// A beach that rises toward +x, with a bar 1.6 m deep at x = -20.
inline double barredBeach(const glm::dvec2& place)
{
    return 0.035 * (place.x - 60) + 1.2 * std::exp(-std::pow((place.x + 20) / 12, 2)) + 0.3 * std::sin(place.y / 25);
}

/// All that the weather has, at once: a swell that two states share, a state's own level and sky, a forecast and a
/// tide.
inline Preset stormyBeach()
{
    return basin(
        R"("name": "Stormy beach", "tide": {"amplitude": 0.5, "period": 170, "phase": 20}, "forecastPeriod": 110, )"
        R"("layers": [{"wavelength": 40, "amplitude": 0.4, "direction": 10, "steepness": 0.5}], )"
        R"("states": [{"name": "gale", "seaLevel": 0.4, "water": {"visibility": 6}, "sky": {"clouds": 1}, )"
        R"("layers": [{"wavelength": 40, "amplitude": 0.7, "direction": 10, "steepness": 0.1}, )"
        R"({"type": "wind", "windSpeed": 9, "count": 12, "direction": -15, "choppiness": 1}]}, )"
        R"({"name": "murk", "water": {"visibility": 2}}], )"
        R"("forecast": [{"time": -20, "state": "base"}, {"time": 25, "state": "gale"}, {"time": 45, "state": "gale"}])",
        {200, 160}, barredBeach);
}

/// What every engine's stage does for "orders": a blend that is interrupted, and a tide that is on its way.
inline void giveOrders(Weather& weather, double time)
{
    weather.setWeather(weather.stateName(weather.stateCount() - 1), 40, time - 30);
    weather.setWeather(weather.stateName(1 % weather.stateCount()), 20, time - 8);
    weather.setTide(0.37, 10, time - 4);
}

} // namespace undine
