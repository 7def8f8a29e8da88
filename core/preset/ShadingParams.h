#pragma once

#include "core/param/Param.h"

// The two choices that decide which other parameters have an effect.
// clang-format off
namespace undine::water {

inline constexpr Param shading{.key = "shading", .label = "Shading", .kind = ParamKind::Choice, .initial = "physical",
    .choices = "physical=Physical|phong=Phong|stylised=Stylised", .tip = "How the surface is lit."};
inline bool isPhysical(const Values& values) { return values.text(shading) == "physical"; }
inline bool isStylised(const Values& values) { return values.text(shading) == "stylised"; }

} // namespace undine::water

namespace undine::stylised {

inline constexpr Param gradient{.key = "gradient", .label = "Gradient", .kind = ParamKind::Gradient,
    .absent = "Off", .tip = "Your own colours and opacities for the water, with any shading. The bed shows through it."};
inline bool hasGradient(const Values& values) { return values.has(gradient); }
/// Whether the water's colour comes from a ramp, and not from absorption.
inline bool isPainted(const Values& values) { return hasGradient(values) || water::isStylised(values); }

} // namespace undine::stylised
// clang-format on
