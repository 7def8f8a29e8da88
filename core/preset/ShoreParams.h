#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::shore {

inline constexpr Param enabled{.key = "enabled", .label = "Feel the bed", .kind = ParamKind::Flag, .initial = true,
    .tip = "Off, the waves are those of the open sea everywhere, and run through the land."};
inline bool isOn(const Values& values) { return values.flag(enabled); }
inline constexpr Param refraction{.key = "refraction", .label = "Refraction", .initial = 1.0, .relevant = isOn,
    .tip = "Crests slow, bunch and turn to face the shore."};
inline constexpr Param shoaling{.key = "shoaling", .label = "Shoaling", .initial = 1.0, .limits = {0, 2}, .relevant = isOn,
    .tip = "Waves grow, sharpen and lean forward as the water gets shallow. 1 is physical."};
inline constexpr Param shelter{.key = "shelter", .label = "Shelter", .initial = 1.0, .relevant = isOn,
    .tip = "Calms the water behind land, and water that is cut off from the sea."};
inline constexpr Param breaking{.key = "breaking", .label = "Breaking", .initial = 1.0, .limits = {0, 2}, .relevant = isOn,
    .tip = "Waves break into white water. At 1 they do so at 0.78 of the depth, and at 2 at half that."};
inline constexpr Param runUp{.key = "runUp", .label = "Run-up", .initial = 1.0, .limits = {0, 3}, .relevant = isOn,
    .tip = "How far the swash runs up the beach."};
inline constexpr Param reflection{.key = "reflection", .label = "Reflection", .sparse = true, .relevant = isOn,
    .tip = "Cliffs and walls send the waves back, which makes standing and crossing seas. 1 is physical."};

} // namespace undine::shore
// clang-format on
