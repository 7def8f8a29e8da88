#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::forecast {

inline constexpr Param period{.key = "forecastPeriod", .label = "Repeat after", .unit = "s", .initial = 600.0,
    .limits = {0.01, 1e9}, .slider = {30, 7200}, .logarithmic = true, .absent = "only once",
    .tip = "The forecast repeats after this time, and its last key blends into its first."};
inline constexpr Param time{.key = "time", .label = "Time", .unit = "s", .limits = {-1e11, 1e11},
    .tip = "When the sea has reached the state."};
inline constexpr Param state{.key = "state", .label = "State", .kind = ParamKind::Text, .initial = "base",
    .tip = "The name of one of the states, or base."};

} // namespace undine::forecast

namespace undine::tide {

inline constexpr Param amplitude{.key = "amplitude", .label = "Amplitude", .unit = "m", .limits = {0, 100},
    .slider = {0, 5}, .sparse = true, .tip = "Half the height from low water to high water."};
inline bool isOn(const Values& values) { return values.number(amplitude) > 0; }
inline constexpr Param period{.key = "period", .label = "Period", .unit = "s", .initial = 900.0, .limits = {1, 1e9},
    .slider = {60, 44712}, .logarithmic = true, .sparse = true, .relevant = isOn,
    .tip = "From one high water to the next. The real sea takes 44,712 s."};
inline constexpr Param phase{.key = "phase", .label = "Phase", .unit = "°", .limits = {-36000, 36000}, .slider = {0, 360},
    .sparse = true, .relevant = isOn, .tip = "At 0 the tide starts half way in, and at 90 it starts at high water."};
inline constexpr Param current{.key = "current", .label = "Tidal current", .unit = "×", .limits = {0, 100},
    .slider = {0, 3}, .sparse = true, .relevant = isOn,
    .tip = "Scales the current that fills and drains bays and lagoons. 1 is physical."};

} // namespace undine::tide
// clang-format on
