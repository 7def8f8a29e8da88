#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::tool {

inline constexpr Param dragMode{.key = "dragMode", .label = "Drag", .kind = ParamKind::Choice, .initial = "vertical",
    .choices = "vertical=Up and down (V)|horizontal=Sideways (H)|camera=In the view's plane (C)",
    .tip = "How a dragged point moves. The coloured arrows move it along one axis."};
inline constexpr Param softRadius{.key = "softRadius", .label = "Soft radius", .unit = "m", .initial = 20.0,
    .limits = {0.001, 1e6}, .slider = {1, 500}, .logarithmic = true, .absent = "selected points only",
    .tip = "Points within this distance of the selection follow it in part."};
inline constexpr Param snap{.key = "snap", .label = "Snap to", .unit = "m", .initial = 0.5, .limits = {0.001, 1e4},
    .slider = {0.05, 20}, .logarithmic = true, .absent = "while Ctrl is held",
    .tip = "Dragged points land on multiples of this."};
inline constexpr Param radius{.key = "radius", .label = "Radius", .unit = "m", .initial = 14.0, .limits = {0.001, 1e6},
    .slider = {0.5, 500}, .logarithmic = true, .tip = "The size of the brush. [ and ] change it."};
inline constexpr Param strength{.key = "strength", .label = "Strength", .initial = 0.5, .limits = {0.01, 1},
    .tip = "How much one pass of the brush does."};
inline constexpr Param falloff{.key = "falloff", .label = "Falloff", .initial = 0.8,
    .tip = "How much of the radius the brush fades over."};
inline constexpr Param beachSlope{.key = "beachSlope", .label = "Beach slope", .unit = "°", .initial = 9.0,
    .limits = {0.5, 60}, .logarithmic = true, .tip = "How steeply the new shore meets the water."};

inline constexpr Param touchSize{.key = "touchSize", .label = "Size", .unit = "cells", .initial = 6.5, .limits = {2, 30},
    .logarithmic = true, .tip = "The radius of a touch, in cells of the simulation."};
inline constexpr Param touchStrength{.key = "touchStrength", .label = "Strength", .initial = 0.7, .limits = {0.05, 2},
    .tip = "How deep a touch is, against its radius."};
inline constexpr Param probe{.key = "probe", .label = "Pin", .kind = ParamKind::Numbers, .unit = "m", .initial = 0.0,
    .limits = {-1e7, 1e7}, .length = 2, .absent = "none", .tip = "The point (x, z) whose height is plotted."};
inline constexpr Param probeSpan{.key = "probeSpan", .label = "Plot over", .unit = "s", .initial = 16.0, .limits = {1, 300},
    .logarithmic = true, .tip = "The time from one side of the plot to the other."};

} // namespace undine::tool
// clang-format on
