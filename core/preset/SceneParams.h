#pragma once

#include "core/preset/MaterialParams.h"

// clang-format off
namespace undine::scene {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Untitled",
    .tip = "Names the preset, and the files and classes that are exported from it."};
inline constexpr Param seaLevel{.key = "seaLevel", .label = "Sea level", .unit = "m", .limits = {-1e7, 1e7},
    .slider = {-20, 20}, .tip = "The height of the water at rest."};
inline constexpr Param tileSize{.key = "tileSize", .label = "Tile size", .unit = "m", .initial = 256.0,
    .limits = {0.01, 1e6}, .slider = {4, 2000}, .logarithmic = true, .absent = "no tiling",
    .tip = "Snaps straight waves so that the open sea repeats exactly over this distance in x and z."};
inline constexpr Param loopPeriod{.key = "loopPeriod", .label = "Loop period", .unit = "s", .initial = 60.0,
    .limits = {0.01, 1e6}, .slider = {2, 600}, .logarithmic = true, .absent = "no loop",
    .tip = "Snaps the speed of each wave so that the water repeats exactly after this time."};

} // namespace undine::scene

namespace undine::camera {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "main",
    .tip = "The name that --camera takes. The first camera is the default."};
inline constexpr Param position{.key = "position", .label = "Position", .kind = ParamKind::Numbers, .unit = "m",
    .initial = Param::Triple{0, 8, 30}, .limits = {-1e8, 1e8}, .length = 3, .tip = "Where the camera is."};
inline constexpr Param target{.key = "target", .label = "Target", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e8, 1e8}, .length = 3, .tip = "The point that it looks at and orbits."};
inline constexpr Param fieldOfView{.key = "fieldOfView", .label = "Field of view", .unit = "°", .initial = 45.0,
    .limits = {1, 150}, .tip = "From the bottom of the picture to the top."};
inline constexpr Param orthographicHeight{.key = "orthographicHeight", .label = "Orthographic height", .unit = "m",
    .initial = 100.0, .limits = {0.01, 1e7}, .absent = "perspective",
    .tip = "Makes the camera orthographic, and shows this much from the bottom of the picture to the top."};

} // namespace undine::camera

namespace undine::ground {

inline constexpr Param sand{.key = "sand", .label = "Sand", .kind = ParamKind::Color, .initial = "#cdb992",
    .tip = "The beach and the bed. It darkens where it is wet."};
inline constexpr Param grass{.key = "grass", .label = "Grass", .kind = ParamKind::Color, .initial = "#55663a",
    .tip = "Gentle ground above the beach."};
inline constexpr Param rock{.key = "rock", .label = "Rock", .kind = ParamKind::Color, .initial = "#756c62",
    .tip = "Steep ground."};
/// Materials have rules of their own.
inline bool isPlain(const Values& values) { return !values.flag(materials::enabled); }
inline constexpr Param grassHeight{.key = "grassHeight", .label = "Grass from", .unit = "m", .initial = 2.0,
    .limits = {0, 1e5}, .slider = {0.05, 100}, .logarithmic = true, .relevant = isPlain,
    .tip = "The height above sea level where grass begins."};
inline constexpr Param rockSlope{.key = "rockSlope", .label = "Rock from", .unit = "°", .initial = 36.0,
    .limits = {0, 90}, .relevant = isPlain, .tip = "Slopes steeper than this are bare rock."};
inline constexpr Param snowHeight{.key = "snowHeight", .label = "Snow from", .unit = "m", .initial = 1500.0,
    .limits = {0, 1e5}, .slider = {5, 5000}, .logarithmic = true, .relevant = isPlain,
    .tip = "The height above sea level where snow begins."};

} // namespace undine::ground

namespace undine::pool {

inline constexpr Param enabled{.key = "enabled", .label = "Pool", .kind = ParamKind::Flag, .initial = false,
    .tip = "Bounds the water by a tiled box about the origin, which is drawn in place of the terrain."};
inline bool isOn(const Values& values) { return values.flag(enabled); }
inline constexpr Param size{.key = "size", .label = "Size", .kind = ParamKind::Numbers, .unit = "m",
    .initial = Param::Triple{10, 5}, .limits = {0.1, 1000}, .length = 2, .relevant = isOn, .tip = "Along x and z."};
inline constexpr Param depth{.key = "depth", .label = "Depth", .unit = "m", .initial = 1.6, .limits = {0.01, 100},
    .slider = {0.1, 6}, .relevant = isOn, .tip = "From the water at rest down to the floor."};
inline constexpr Param rim{.key = "rim", .label = "Rim", .unit = "m", .initial = 0.18, .limits = {0, 10},
    .slider = {0, 1}, .relevant = isOn, .tip = "From the water at rest up to the deck."};
inline constexpr Param tileSize{.key = "tileSize", .label = "Tile size", .unit = "m", .initial = 0.25,
    .limits = {0.01, 10}, .slider = {0.03, 1}, .logarithmic = true, .relevant = isOn, .tip = "The side of one tile."};
inline constexpr Param tileColor{.key = "tileColor", .label = "Tiles", .kind = ParamKind::Color, .initial = "#a9d3de",
    .relevant = isOn, .tip = "The colour of the walls and the floor."};
inline constexpr Param deckColor{.key = "deckColor", .label = "Deck", .kind = ParamKind::Color, .initial = "#b9a88f",
    .relevant = isOn, .tip = "The colour of the paving round the pool."};

} // namespace undine::pool
// clang-format on
