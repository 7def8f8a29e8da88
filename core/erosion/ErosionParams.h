#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::erosion {

inline constexpr Param waves{.key = "waves", .label = "By the sea", .initial = 1.0, .limits = {0, 4}, .slider = {0, 2},
    .tip = "Cuts exposed coasts into cliffs, and builds beaches and spits. 1 is a mature coast, and 0 is none."};
inline constexpr Param rain{.key = "rain", .label = "By rain", .initial = 1.0, .limits = {0, 4}, .slider = {0, 2},
    .tip = "Cuts gullies and valleys, and leaves talus and fans. 1 is a mature landscape, and 0 is none."};
inline constexpr Param seed{.key = "seed", .label = "Seed", .kind = ParamKind::Integer, .initial = 1.0,
    .limits = {0, 2147483647}, .slider = {1, 50}, .tip = "Gives another pattern of hard and soft rock."};
inline constexpr Param rivers{.key = "rivers", .label = "Rivers", .kind = ParamKind::Integer, .limits = {0, 16},
    .tip = "Afterwards makes rivers in this many of the largest valleys."};

} // namespace undine::erosion
// clang-format on
