#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::sea {

inline constexpr Param enabled{.key = "enabled", .label = "Draw the sea", .kind = ParamKind::Flag, .initial = true,
    .sparse = true, .tip = "Off, the only water is that of the lakes, rivers, bodies and waterfalls."};

} // namespace undine::sea

namespace undine::body {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Pool",
    .resettable = false, .tip = "The name of its node in a game."};
inline constexpr Param level{.key = "level", .label = "Level", .unit = "m", .limits = {-1e7, 1e7}, .slider = {-20, 50},
    .resettable = false, .tip = "The height of its surface at rest."};
inline constexpr Param depth{.key = "depth", .label = "Depth", .unit = "m", .initial = 2.0, .limits = {0.001, 1e4},
    .slider = {0.05, 30}, .logarithmic = true,
    .tip = "How far its volume reaches down. A camera or a swimmer below that is not in it."};
inline constexpr Param fade{.key = "fade", .label = "Edge fade", .unit = "m", .initial = 1.0, .limits = {0.001, 1e4},
    .slider = {0.05, 30}, .logarithmic = true, .absent = "to suit its waves", .sparse = true,
    .tip = "Its waves fade out over this distance from its edge."};
inline constexpr Param replacesSea{.key = "replacesSea", .label = "Replace the sea", .kind = ParamKind::Flag,
    .initial = true, .sparse = true,
    .tip = "Removes the sea over it, if it reaches below sea level. Turn this off for water in a tunnel under the sea."};

} // namespace undine::body

namespace undine::stream {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Stream",
    .resettable = false, .tip = "The name of its node in a game."};
inline constexpr Param width{.key = "width", .label = "Width", .unit = "m", .initial = 2.0, .limits = {0.01, 1000},
    .slider = {0.1, 40}, .logarithmic = true, .tip = "From bank to bank."};
inline constexpr Param depth{.key = "depth", .label = "Depth", .unit = "m", .initial = 0.5, .limits = {0.001, 1000},
    .slider = {0.02, 10}, .logarithmic = true, .tip = "How far its volume reaches down from its path."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .unit = "m/s", .initial = 1.0, .limits = {0, 30},
    .slider = {0, 6}, .tip = "Of its current, which runs from the first point to the last."};
inline constexpr Param white{.key = "white", .label = "White water", .initial = 1.0, .limits = {0, 10},
    .slider = {0, 3}, .sparse = true, .tip = "Scales the foam where it is steep or fast."};
inline constexpr Param rounding{.key = "rounding", .label = "Round the bends", .initial = 1.0, .sparse = true,
    .tip = "At 0 it runs straight from point to point, as in a built channel."};
inline constexpr Param falls{.key = "falls", .label = "Make waterfalls", .kind = ParamKind::Flag, .initial = true,
    .sparse = true, .tip = "Adds a waterfall where its path drops steeply, and where it ends in the air."};

} // namespace undine::stream

namespace undine::fall {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Waterfall",
    .resettable = false, .tip = "The name of its node in a game."};
inline constexpr Param direction{.key = "direction", .label = "Direction", .kind = ParamKind::Direction, .unit = "°",
    .limits = {-36000, 36000}, .slider = {0, 360}, .absent = "toward the lower ground",
    .tip = "The way that the water runs over the lip."};
inline constexpr Param discharge{.key = "discharge", .label = "Discharge", .unit = "m³/s", .initial = 1.0,
    .limits = {0, 1e5}, .slider = {0.002, 200}, .logarithmic = true,
    .tip = "A trickle has 0.01, a weir 2, and a large waterfall 50. More water is thrown further from the rock."};
inline constexpr Param foot{.key = "foot", .label = "Foot", .unit = "m", .limits = {-1e7, 1e7}, .slider = {-20, 50},
    .absent = "where it lands", .sparse = true, .tip = "The height at which it ends, whatever is in its way."};

} // namespace undine::fall
// clang-format on
