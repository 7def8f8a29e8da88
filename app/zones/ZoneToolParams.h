#pragma once

#include "core/preset/ZoneParams.h"

// clang-format off
namespace undine::painting {

inline constexpr Param effect{.key = "effect", .label = "Effect", .kind = ParamKind::Choice, .initial = "calm",
    .choices = "calm=Calm|swell=Swell|foam=Foam|color=Colour|clarity=Clarity|current=Current|weather=Weather",
    .resettable = false, .tip = "What the brush paints, and what a new zone does."};
inline bool is(const Values& values, const char* key) { return values.text(effect) == key; }

inline constexpr Param calm{.key = "calmHeight", .label = "Wave height", .unit = "×", .initial = 0.15,
    .relevant = [](const Values& v) { return is(v, "calm"); }, .tip = "Multiplies wave heights. 0 is flat."};
inline constexpr Param swell{.key = "swellHeight", .label = "Wave height", .unit = "×", .initial = 1.8,
    .limits = {1, 4}, .relevant = [](const Values& v) { return is(v, "swell"); }, .tip = "Multiplies wave heights."};
inline constexpr Param group{.key = "paintGroup", .label = "Applies to", .kind = ParamKind::Choice, .initial = "all",
    .choices = zone::group.choices, .relevant = [](const Values& v) { return is(v, "calm") || is(v, "swell"); },
    .tip = zone::group.tip};
inline constexpr Param foam{.key = "paintFoam", .label = "Foam", .initial = 0.6,
    .relevant = [](const Values& v) { return is(v, "foam"); }, .tip = zone::foam.tip};
inline constexpr Param color{.key = "paintColor", .label = "Colour", .kind = ParamKind::Color, .initial = "#3f9a6b",
    .relevant = [](const Values& v) { return is(v, "color"); }, .tip = zone::color.tip};
inline constexpr Param clarity{.key = "paintClarity", .label = "Clarity", .unit = "×", .initial = 0.25,
    .limits = zone::clarity.limits, .slider = zone::clarity.slider, .logarithmic = true,
    .relevant = [](const Values& v) { return is(v, "clarity"); }, .tip = zone::clarity.tip};
inline constexpr Param speed{.key = "paintSpeed", .label = "Speed", .unit = "m/s", .initial = 1.5, .limits = {0, 20},
    .slider = {0, 5}, .relevant = [](const Values& v) { return is(v, "current"); },
    .tip = "Of the current, which runs the way that you drag."};
inline constexpr Param state{.key = "paintState", .label = "Weather", .kind = ParamKind::Text, .initial = "",
    .inPanel = false, .tip = zone::state.tip};

inline constexpr Param strength{.key = "paintStrength", .label = "Strength", .initial = 1.0, .limits = {0.02, 1},
    .tip = "How much of the effect a stroke lays down. A tablet's pressure scales it."};
inline constexpr Param softness{.key = "softness", .label = "Softness", .initial = 0.6, .limits = {0.02, 1},
    .tip = "How much of the radius the brush fades over."};
inline constexpr Param erases{.key = "erases", .label = "Erase", .kind = ParamKind::Flag, .initial = false,
    .tip = "The brush removes the paint of this effect. Holding Ctrl does the same."};

inline constexpr Param marker{.key = "marker", .label = "Marker", .kind = ParamKind::Numbers, .unit = "m",
    .initial = 0.0, .limits = {-1e7, 1e7}, .length = 2, .absent = "none",
    .tip = "Where the marker was dropped (x, z)."};
inline constexpr Param markerTime{.key = "markerTime", .label = "Dropped at", .unit = "s", .limits = {-1e11, 1e11},
    .slider = {0, 900}, .tip = "The time on the water's clock at which it was dropped."};
inline constexpr Param markerSpan{.key = "markerSpan", .label = "Follow for", .unit = "s", .initial = 120.0,
    .limits = {5, 3600}, .logarithmic = true, .tip = "How long its path is. A dot marks each tenth of that."};

} // namespace undine::painting
// clang-format on
