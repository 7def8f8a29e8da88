#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::flow {

inline constexpr Param roughness{.key = "roughness", .label = "Roughness", .initial = 0.03, .limits = {0, 1},
    .slider = {0, 0.12}, .sparse = true,
    .tip = "Manning's n: 0.012 for concrete, 0.03 for a clean river, 0.06 for boulders. Rougher beds run deeper and slower."};
inline constexpr Param tint{.key = "tint", .label = "Shallow tint", .kind = ParamKind::Color, .initial = "#86c9a2",
    .sparse = true, .tip = "The colour that white light takes in a quarter of the visibility distance."};
inline constexpr Param scatter{.key = "scatter", .label = "Deep colour", .kind = ParamKind::Color, .initial = "#153a34",
    .sparse = true, .tip = "The colour of a river too deep to see through. It spreads into the sea from the mouth."};
inline constexpr Param visibility{.key = "visibility", .label = "Visibility", .unit = "m", .initial = 5.0,
    .limits = {0.1, 200}, .slider = {0.3, 60}, .logarithmic = true, .sparse = true, .tip = "How far one sees through a river."};
inline constexpr Param white{.key = "white", .label = "White water", .initial = 1.0, .limits = {0, 10}, .slider = {0, 3},
    .sparse = true, .tip = "How readily rapids, falls and rocks make foam."};
inline constexpr Param falls{.key = "falls", .label = "Make waterfalls", .kind = ParamKind::Flag, .initial = true,
    .sparse = true, .tip = "Adds a waterfall wherever a river goes over a cliff."};

} // namespace undine::flow

namespace undine::lake {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Lake", .resettable = false,
    .tip = "What warnings and the list call it."};
inline constexpr Param point{.key = "point", .label = "Point", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e7, 1e7}, .length = 2, .resettable = false, .tip = "Any place (x, z) in its hollow."};
inline constexpr Param level{.key = "level", .label = "Level", .unit = "m", .limits = {-1e7, 1e7}, .slider = {0, 100},
    .absent = "to the brim", .tip = "Of its surface. It goes no higher than its spill point, and a river fills it to there."};
inline constexpr Param tint{.key = "tint", .label = "Shallow tint", .kind = ParamKind::Color, .initial = "#6cc8b4",
    .sparse = true, .tip = "The colour that white light takes in a quarter of the visibility distance."};
inline constexpr Param scatter{.key = "scatter", .label = "Deep colour", .kind = ParamKind::Color, .initial = "#0b2f33",
    .sparse = true, .tip = "Its colour where it is too deep to see through."};
inline constexpr Param visibility{.key = "visibility", .label = "Visibility", .unit = "m", .initial = 9.0,
    .limits = {0.1, 200}, .slider = {0.3, 60}, .logarithmic = true, .sparse = true, .tip = "How far one sees through it."};
inline constexpr Param windSpeed{.key = "windSpeed", .label = "Wind speed", .unit = "m/s", .initial = 4.0, .limits = {0, 40},
    .slider = {0, 25}, .sparse = true, .tip = "Its waves grow with this, and with the distance from the windward shore."};
inline constexpr Param direction{.key = "direction", .label = "Direction", .kind = ParamKind::Direction, .unit = "°",
    .limits = {-36000, 36000}, .slider = {0, 360}, .sparse = true,
    .relevant = [](const Values& v) { return v.number(windSpeed) > 0; }, .tip = "Where the wind blows to."};

} // namespace undine::lake

namespace undine::spring {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Source", .resettable = false,
    .tip = "What warnings and the list call it."};
inline constexpr Param point{.key = "point", .label = "Point", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e7, 1e7}, .length = 2, .resettable = false, .tip = "The middle (x, z) of the disc where the water comes up."};
inline constexpr Param radius{.key = "radius", .label = "Radius", .unit = "m", .initial = 2.0, .limits = {0, 1000},
    .slider = {0.2, 30}, .logarithmic = true, .tip = "Of that disc."};
inline constexpr Param discharge{.key = "discharge", .label = "Discharge", .unit = "m³/s", .initial = 5.0, .limits = {0, 1e6},
    .slider = {0.05, 500}, .logarithmic = true, .tip = "A brook has 0.5, a stream to paddle 5, and a broad river 200."};

} // namespace undine::spring

namespace undine::river {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "River", .resettable = false,
    .tip = "What warnings and the list call it."};
inline constexpr Param carve{.key = "carve", .label = "Carve a bed", .kind = ParamKind::Flag, .initial = true,
    .sparse = true, .tip = "Off, the ground is left alone, and the water finds its own way from the river's head."};
inline bool carves(const Values& values) { return values.flag(carve); }
inline constexpr Param gorge{.key = "gorge", .label = "Cut gorges", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .relevant = carves, .tip = "Lets it cut through any rise on its course, however high."};
inline constexpr Param width{.key = "width", .label = "Width", .unit = "m", .initial = 8.0, .limits = {0.1, 2000},
    .slider = {1, 100}, .logarithmic = true, .tip = "Of the bed that it carves, from bank to bank."};
inline constexpr Param depth{.key = "depth", .label = "Depth", .unit = "m", .initial = 1.5, .limits = {0.01, 200},
    .slider = {0.2, 12}, .logarithmic = true, .relevant = carves, .tip = "Of that bed, below the lower bank."};
inline constexpr Param rocks{.key = "rocks", .label = "Rocks", .sparse = true, .relevant = carves,
    .tip = "Boulders in the bed, most of them where it is steep, and ragged banks."};
inline constexpr Param discharge{.key = "discharge", .label = "Discharge", .unit = "m³/s", .initial = 5.0, .limits = {0, 1e6},
    .slider = {0.05, 500}, .logarithmic = true, .tip = "Of the source at its head. With 0 it only carries what runs into it."};

} // namespace undine::river
// clang-format on
