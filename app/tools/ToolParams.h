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
inline constexpr Param falloffCurve{.key = "falloffCurve", .label = "Falloff curve", .kind = ParamKind::Choice,
    .initial = "smooth", .choices = "smooth=Smooth|linear=Linear|round=Round|sharp=Sharp",
    .tip = "The shape of that fade. Round makes domes, and sharp makes peaks."};
inline constexpr Param pressure{.key = "pressure", .label = "Pen pressure", .kind = ParamKind::Choice,
    .initial = "strength", .choices = "strength=Strength|size=Size|both=Strength and size|none=Ignored",
    .tip = "What the pressure of a tablet's pen changes."};
inline constexpr Param symmetry{.key = "symmetry", .label = "Mirror", .kind = ParamKind::Choice, .initial = "none",
    .choices = "none=Off|x=Across X|z=Across Z|both=Across X and Z",
    .tip = "Repeats each stroke on the other side of the terrain's middle."};
inline constexpr Param terraceHeight{.key = "terraceHeight", .label = "Step height", .unit = "m", .initial = 2.0,
    .limits = {0.01, 1000}, .slider = {0.2, 50}, .logarithmic = true,
    .tip = "The height between terraces. One of them is at sea level."};
inline constexpr Param stampFile{.key = "stampFile", .label = "Heightmap", .kind = ParamKind::File, .initial = "",
    .patterns = "*.png *.exr *.tif *.tiff *.r16 *.raw *.asc *.jpg *.tga",
    .tip = "The stamp's shape. Any heightmap that Undine can import will do."};
inline constexpr Param stampHeight{.key = "stampHeight", .label = "Height", .unit = "m", .initial = 8.0,
    .limits = {0.001, 1e4}, .slider = {0.2, 300}, .logarithmic = true, .tip = "What the stamp's highest point adds."};
inline constexpr Param material{.key = "material", .label = "Material", .kind = ParamKind::Choice, .initial = "sand",
    .choices = "sand=Sand|shingle=Shingle|mud=Mud|seagrass=Seagrass|coral=Coral|rock=Rock|grass=Grass|snow=Snow",
    .resettable = false, .tip = "The material that is painted, and whose settings are shown."};
inline constexpr Param featureType{.key = "featureType", .label = "Next feature", .kind = ParamKind::Choice,
    .initial = "sandbar",
    .choices = "sandbar=Sandbar|reef=Reef|channel=Channel|mole=Breakwater|cliff=Cliff|boulders=Boulders|coral=Coral",
    .resettable = false, .tip = "What the next line makes. Boulders and coral heads fill an outline."};
inline constexpr Param sectionLine{.key = "sectionLine", .label = "Section", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e7, 1e7}, .length = 4, .absent = "none", .tip = "The two ends (x, z) of the section's line."};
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
