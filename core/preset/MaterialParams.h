#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::materials {

inline constexpr Param enabled{.key = "enabled", .label = "Use materials", .kind = ParamKind::Flag, .initial = false,
    .sparse = true,
    .tip = "Covers the ground with up to eight textured materials, placed by rules and by paint. Off, it is plain."};
inline bool isOn(const Values& values) { return values.flag(enabled); }
inline constexpr Param occlusion{.key = "occlusion", .label = "Occlusion", .initial = 1.0, .limits = {0, 2},
    .sparse = true, .relevant = isOn,
    .tip = "Ambient occlusion, which darkens gullies, hollows and the foot of cliffs."};
inline constexpr Param ripples{.key = "ripples", .label = "Sand ripples", .initial = 1.0, .limits = {0, 2},
    .sparse = true, .relevant = isOn, .tip = "Ripples in the sand under water, which lie along the waves' crests."};

} // namespace undine::materials

// Each material has its own copy of these, with its own defaults; see GroundMaterials.h.
namespace undine::material {

inline constexpr Param cover{.key = "cover", .label = "Cover", .sparse = true,
    .tip = "The share of the ground that suits its rules which it covers. At 0 it is only where it is painted."};
inline constexpr Param heights{.key = "heights", .label = "Heights", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e5, 1e5}, .length = 2, .sparse = true,
    .tip = "It lies between these heights above sea level. Negative heights are depths."};
inline constexpr Param slopes{.key = "slopes", .label = "Slopes", .kind = ParamKind::Numbers, .unit = "°",
    .limits = {0, 90}, .length = 2, .sparse = true, .tip = "It lies between these slopes."};
inline constexpr Param exposure{.key = "exposure", .label = "Wave exposure", .kind = ParamKind::Numbers,
    .length = 2, .sparse = true,
    .tip = "It lies where the nearby waves are between these shares of the open sea's height."};
inline constexpr Param deposit{.key = "deposit", .label = "Deposit", .kind = ParamKind::Numbers, .length = 2,
    .sparse = true, .tip = "It lies between these amounts of sediment, from 0 for none to 1 for a new beach or fan."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#808080",
    .sparse = true, .tip = "Its mean colour, unless it has a colour texture."};
inline constexpr Param size{.key = "size", .label = "Texture size", .unit = "m", .initial = 1.0, .limits = {0.05, 128},
    .slider = {0.3, 20}, .logarithmic = true, .sparse = true, .tip = "The side of one tile of its texture."};
inline constexpr Param colorMap{.key = "colorMap", .label = "Colour texture", .kind = ParamKind::File, .initial = "",
    .sparse = true,
    .tip = "Your own tiling image. Its alpha is the height for blending; without one, its brightness is."};
inline constexpr Param normalMap{.key = "normalMap", .label = "Normal map", .kind = ParamKind::File, .initial = "",
    .sparse = true, .tip = "Your own tiling normal map, with green up, as OpenGL and Godot have it."};

} // namespace undine::material
// clang-format on
