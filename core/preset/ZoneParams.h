#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::zone {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Zone",
    .resettable = false, .tip = "Shown in the list of zones."};
inline constexpr Param center{.key = "center", .label = "Centre", .kind = ParamKind::Numbers, .unit = "m",
    .initial = 0.0, .limits = {-1e7, 1e7}, .length = 2, .resettable = false, .tip = "The middle of the circle (x, z)."};
inline constexpr Param radius{.key = "radius", .label = "Radius", .unit = "m", .initial = 20.0, .limits = {0, 1e5},
    .slider = {0.5, 500}, .logarithmic = true, .tip = "The zone has its full effect up to this distance."};
inline constexpr Param width{.key = "width", .label = "Width", .unit = "m", .initial = 20.0, .limits = {0, 1e5},
    .slider = {0.5, 500}, .logarithmic = true, .tip = "The zone has its full effect over this width."};
inline constexpr Param feather{.key = "feather", .label = "Feather", .unit = "m", .initial = 10.0, .limits = {0, 1e5},
    .slider = {0.1, 500}, .logarithmic = true,
    .tip = "The effect fades out over this distance beyond the shape. A feather that would tear the waves is widened."};
inline constexpr Param strength{.key = "strength", .label = "Strength", .initial = 1.0, .sparse = true,
    .tip = "Scales all that the zone does. At 0 it is off."};
inline constexpr Param erase{.key = "erase", .label = "Erase", .kind = ParamKind::Flag, .initial = false,
    .sparse = true,
    .tip = "Removes earlier paint of the kinds that this stroke has, or all of it if the stroke has none."};

inline constexpr Param waves{.key = "waves", .label = "Wave height", .unit = "×", .initial = 0.2, .limits = {0, 4},
    .slider = {0, 3}, .absent = "unchanged",
    .tip = "Multiplies wave heights. Below 1 it is a calm, and above 1 a swell."};
inline constexpr Param group{.key = "group", .label = "Applies to", .kind = ParamKind::Choice, .initial = "all",
    .choices = "all=All waves|a=Group A|b=Group B|c=Group C", .sparse = true,
    .relevant = [](const Values& v) { return v.has(waves); },
    .tip = "Scales all the waves, or only those of the layers that are in one group."};
inline constexpr Param foam{.key = "foam", .label = "Foam", .initial = 0.5, .absent = "none added",
    .tip = "The least foam there, from lace to a solid sheet."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#3f9a6b",
    .absent = "unchanged", .tip = "The colour of the water there, for silt, algae or a glowing lagoon."};
inline constexpr Param clarity{.key = "clarity", .label = "Clarity", .unit = "×", .initial = 0.25,
    .limits = {0.03125, 32}, .slider = {0.03125, 8}, .logarithmic = true, .absent = "unchanged",
    .tip = "Multiplies how far one can see into the water."};
inline constexpr Param state{.key = "state", .label = "Weather", .kind = ParamKind::Text, .initial = "base",
    .absent = "as forecast", .inPanel = false,
    .tip = "The name of a state that the zone holds, whatever the forecast."};
inline constexpr Param current{.key = "current", .label = "Current", .kind = ParamKind::Numbers, .unit = "m/s",
    .initial = Param::Triple{1, 0, 0}, .limits = {-20, 20}, .length = 2, .absent = "none",
    .tip = "The water's velocity in x and z."};
inline constexpr Param speed{.key = "speed", .label = "Current", .unit = "m/s", .initial = 1.5, .limits = {-20, 20},
    .slider = {0, 5}, .absent = "none", .tip = "The speed of a current that runs from the first point to the last."};
inline constexpr Param swirl{.key = "swirl", .label = "Swirl", .unit = "m/s", .initial = 3.0, .limits = {-20, 20},
    .slider = {-8, 8}, .absent = "no whirlpool",
    .tip =
    "A whirlpool's speed at the edge of its core. Positive turns from +X toward +Z. Its funnel is swirl² / g deep."};
inline constexpr Param core{.key = "core", .label = "Core radius", .unit = "m", .initial = 5.0, .limits = {0.01, 1e4},
    .slider = {0.2, 50}, .logarithmic = true, .sparse = true, .relevant = [](const Values& v) { return v.has(swirl); },
    .tip = "A whirlpool turns as a solid within this radius, and more slowly beyond it."};

} // namespace undine::zone

namespace undine::currents {

inline constexpr Param solve{.key = "solve", .label = "Steer round land", .kind = ParamKind::Flag, .initial = true,
    .sparse = true,
    .tip = "Solves for a divergence-free flow that follows the coast. Off, currents are exactly as they were drawn."};

} // namespace undine::currents
// clang-format on
