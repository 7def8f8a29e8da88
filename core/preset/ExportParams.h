#pragma once

#include "core/preset/Param.h"

// clang-format off
namespace undine::exporting {

inline constexpr Param density{.key = "density", .label = "Mesh cells", .kind = ParamKind::Integer, .initial = 256.0,
    .limits = {1, 1024}, .slider = {16, 1024}, .logarithmic = true, .sparse = true,
    .tip = "Cells along the longer side of an exported terrain mesh."};
inline constexpr Param resolution{.key = "resolution", .label = "Heightmap", .kind = ParamKind::Integer, .initial = 1025.0,
    .limits = {2, 8193}, .slider = {65, 4097}, .logarithmic = true, .absent = "as imported, or 513",
    .tip = "Samples along each side of an exported heightmap."};

} // namespace undine::exporting
// clang-format on
