#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::layer {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "",
    .sparse = true, .inPanel = false, .tip = "Shown in the layer list."};
inline constexpr Param muted{.key = "muted", .label = "Mute", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .inPanel = false, .tip = "Leaves the layer out of the water, in queries and exports too."};
inline constexpr Param solo{.key = "solo", .label = "Solo", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .inPanel = false, .tip = "While any layer is solo, the others are left out."};
inline constexpr Param group{.key = "group", .label = "Zone group", .kind = ParamKind::Choice, .initial = "none",
    .choices = "none=None|a=Group A|b=Group B|c=Group C", .sparse = true, .inPanel = false,
    .tip = "A zone or a brush can scale the layers of one group alone. The Zones panel sets it."};

inline constexpr Param center{.key = "center", .label = "Centre", .kind = ParamKind::Numbers, .unit = "m",
    .initial = 0.0, .limits = {-1e7, 1e7}, .length = 2, .absent = "straight crests",
    .tip = "Makes the wave circular: rings spread from this point (x, z)."};
inline constexpr Param wavelength{.key = "wavelength", .label = "Wavelength", .unit = "m", .initial = 10.0,
    .limits = {0.001, 100000}, .slider = {0.1, 500}, .logarithmic = true,
    .tip = "The distance from one crest to the next."};
inline constexpr Param amplitude{.key = "amplitude", .label = "Amplitude", .unit = "m", .initial = 0.2,
    .limits = {0, 1000}, .slider = {0.002, 10}, .logarithmic = true,
    .tip = "Half the height from trough to crest."};
inline constexpr Param direction{.key = "direction", .label = "Direction", .kind = ParamKind::Direction, .unit = "°",
    .limits = {-36000, 36000}, .slider = {0, 360}, .relevant = [](const Values& v) { return !v.has(center); },
    .tip = "The way the waves travel, from +X toward +Z."};
inline constexpr Param steepness{.key = "steepness", .label = "Steepness", .initial = 0.3,
    .tip = "How far water gathers into the crests. 0 is a sine and 1 a cusp."};
inline constexpr Param sharpness{.key = "sharpness", .label = "Sharpness", .initial = 1.0, .limits = {1, 64},
    .slider = {1, 12}, .logarithmic = true, .tip = "Narrows the crests and flattens the troughs. 1 is a plain sine."};
inline constexpr Param phase{.key = "phase", .label = "Phase", .unit = "°", .limits = {-36000, 36000},
    .slider = {0, 360}, .tip = "Shifts the wave along its own length."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .unit = "m/s", .initial = 2.0,
    .limits = {-1000, 1000}, .slider = {0, 30}, .absent = "as in deep water",
    .tip = "How fast the crests travel. Left to itself, a longer wave is faster."};

inline constexpr Param seed{.key = "seed", .label = "Seed", .kind = ParamKind::Integer, .initial = 1.0,
    .limits = {0, 2147483647}, .slider = {0, 100}, .tip = "Picks another sea of the same kind. Nothing else reshuffles it."};

} // namespace undine::layer

namespace undine::wind {

inline constexpr Param spectrum{.key = "spectrum", .label = "Spectrum", .kind = ParamKind::Choice,
    .initial = "pierson-moskowitz", .choices = "pierson-moskowitz=Pierson-Moskowitz|jonswap=JONSWAP|tma=TMA",
    .tip = "A fully developed sea, a young one limited by fetch, or a young one in shallow water."};
inline constexpr Param windSpeed{.key = "windSpeed", .label = "Wind speed", .unit = "m/s", .initial = 6.0,
    .limits = {0, 100}, .slider = {0, 35}, .tip = "At 10 m above the water."};
inline constexpr Param fetch{.key = "fetch", .label = "Fetch", .unit = "m", .initial = 30000.0, .limits = {1, 1e8},
    .slider = {20, 2e6}, .logarithmic = true,
    .relevant = [](const Values& v) { return v.text(spectrum) != "pierson-moskowitz"; },
    .tip = "The stretch of open water that the wind has blown over."};
inline constexpr Param depth{.key = "depth", .label = "Depth", .unit = "m", .initial = 10.0, .limits = {0.01, 1e4},
    .slider = {0.5, 200}, .logarithmic = true, .relevant = [](const Values& v) { return v.text(spectrum) == "tma"; },
    .tip = "The depth in which the sea grew. Shallow water holds back the long waves."};
inline constexpr Param spread{.key = "spread", .label = "Spread", .unit = "°", .initial = 30.0, .limits = {0, 180},
    .slider = {0, 90}, .tip = "The standard deviation of the long waves' directions. Short ones stray further."};
inline constexpr Param choppiness{.key = "choppiness", .label = "Choppiness", .initial = 0.7,
    .tip = "Sharpens the crests. At 1 this layer alone is close to folding."};
inline constexpr Param peaks{.key = "peaks", .label = "Peaks", .initial = 1.0,
    .relevant = [](const Values& v) { return v.number(choppiness) > 0; },
    .tip = "Gathers the crests further, as many waves seldom meet. At 0 the sea can never fold, and at 1 a tip may, very rarely."};
inline constexpr Param minWavelength{.key = "minWavelength", .label = "Shortest", .unit = "m", .initial = 1.0,
    .limits = {0.01, 10000}, .slider = {0.05, 200}, .logarithmic = true, .absent = "follows the wind",
    .tip = "Leaves out waves shorter than this."};
inline constexpr Param maxWavelength{.key = "maxWavelength", .label = "Longest", .unit = "m", .initial = 100.0,
    .limits = {0.01, 10000}, .slider = {0.5, 2000}, .logarithmic = true, .absent = "follows the wind",
    .tip = "Leaves out waves longer than this."};
inline constexpr Param count{.key = "count", .label = "Waves", .kind = ParamKind::Integer, .initial = 48.0,
    .limits = {1, 256}, .tip = "More waves hide repeats and cost more. The height of the sea stays the same."};
inline constexpr Param gains{.key = "gains", .label = "Octave gains", .kind = ParamKind::Numbers, .initial = 1.0,
    .limits = {0, 4}, .length = 12, .sparse = true, .inPanel = false,
    .tip = "Scales the amplitude at wavelengths of 0.25, 0.5, 1 … 512 m."};

} // namespace undine::wind

namespace undine::ripple {

inline constexpr Param center{.key = "center", .label = "Centre", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e7, 1e7}, .length = 2, .tip = "Where the rings start (x, z)."};
inline constexpr Param startTime{.key = "startTime", .label = "Start", .unit = "s", .limits = {-1e11, 1e11},
    .slider = {0, 60}, .tip = "Before this time the layer is flat."};
inline constexpr Param wavelength{.key = "wavelength", .label = "Wavelength", .unit = "m", .initial = 0.5,
    .limits = {0.001, 10000}, .slider = {0.05, 20}, .logarithmic = true, .tip = "The distance from one ring to the next."};
inline constexpr Param amplitude{.key = "amplitude", .label = "Amplitude", .unit = "m", .initial = 0.05,
    .limits = {0, 1000}, .slider = {0.001, 2}, .logarithmic = true, .tip = "At the centre, at the start."};
inline constexpr Param spread{.key = "spread", .label = "Spread", .unit = "m²/s", .initial = 2.0, .limits = {0.0001, 1e6},
    .slider = {0.05, 500}, .logarithmic = true, .tip = "The rings reach about √(spread × age) from the centre."};
inline constexpr Param decay{.key = "decay", .label = "Decay", .unit = "/s²", .initial = 0.5, .limits = {0, 1e4},
    .slider = {0.005, 10}, .logarithmic = true, .tip = "The height is divided by 1 + decay × age²."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .unit = "m/s", .initial = 1.0, .limits = {0.001, 1000},
    .slider = {0.05, 10}, .logarithmic = true, .absent = "as in deep water", .tip = "How fast the rings travel."};
inline constexpr Param repeat{.key = "repeat", .label = "Repeat", .unit = "s", .initial = 5.0, .limits = {0.01, 1e6},
    .slider = {0.5, 60}, .logarithmic = true, .absent = "only once", .tip = "Starts again after this time."};

} // namespace undine::ripple

namespace undine::noise {

inline constexpr Param octaves{.key = "octaves", .label = "Octaves", .kind = ParamKind::Integer, .initial = 3.0,
    .limits = {1, 8}, .tip = "Each is half as long as the last, and takes 12 waves."};
inline constexpr Param persistence{.key = "persistence", .label = "Persistence", .initial = 0.45,
    .relevant = [](const Values& v) { return v.integer(octaves) > 1; }, .tip = "The height of each octave against the last."};
inline constexpr Param tempo{.key = "tempo", .label = "Tempo", .initial = 1.0, .limits = {0, 100}, .slider = {0, 2},
    .tip = "1 is the speed of real waves."};
inline constexpr Param tile{.key = "tile", .label = "Tile size", .unit = "m", .initial = 32.0, .limits = {0.01, 1e6},
    .slider = {1, 500}, .logarithmic = true, .absent = "no tiling", .tip = "Makes this layer repeat over this distance."};

} // namespace undine::noise
// clang-format on
