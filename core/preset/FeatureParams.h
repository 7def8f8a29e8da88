#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::feature {

inline constexpr Param name{.key = "name", .label = "Name", .kind = ParamKind::Text, .initial = "Feature",
    .resettable = false, .tip = "Shown in the list of features."};
inline constexpr Param muted{.key = "muted", .label = "Muted", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .inPanel = false, .tip = "A muted feature stays in the list, and leaves the ground alone."};
inline constexpr Param crest{.key = "crest", .label = "Crest height", .unit = "m", .initial = -1.0,
    .limits = {-1e4, 1e4}, .slider = {-10, 20}, .resettable = false,
    .tip = "The height of its top, or of a channel's floor, above sea level. Negative is under water."};
inline constexpr Param width{.key = "width", .label = "Width", .unit = "m", .initial = 30.0, .limits = {0.1, 1e4},
    .slider = {2, 300}, .logarithmic = true, .resettable = false,
    .tip = "The width of its cross-section, from foot to foot."};
inline constexpr Param section{.key = "section", .label = "Cross-section", .kind = ParamKind::Numbers, .length = 11,
    .inPanel = false,
    .tip = "From left to right, looking along the curve. 0 is the ground as it was, and 1 is the crest height."};
inline constexpr Param roughness{.key = "roughness", .label = "Roughness", .resettable = false,
    .tip = "Makes its outline wander and its top uneven. At 0 it is exactly as drawn."};
inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .initial = 3.0, .limits = {0.05, 200},
    .slider = {0.5, 20}, .logarithmic = true, .tip = "The width of the largest boulders or coral heads."};
inline constexpr Param density{.key = "density", .label = "Density", .initial = 0.5,
    .tip = "From none at 0 to closely packed at 1."};
inline constexpr Param seed{.key = "seed", .label = "Seed", .kind = ParamKind::Integer, .initial = 1.0,
    .limits = {0, 2147483647}, .slider = {1, 50}, .sparse = true, .tip = "Gives another arrangement of the same kind."};

inline constexpr Param depths{.key = "depths", .label = "Breaking depths", .kind = ParamKind::Numbers, .unit = "m",
    .initial = 2.0, .limits = {0.01, 200}, .length = 13, .inPanel = false,
    .tip = "The reef's depth along the line, from its start to its end. Fitting the break sets them."};
inline constexpr Param direction{.key = "direction", .label = "Swell direction", .kind = ParamKind::Direction,
    .unit = "°", .limits = {-36000, 36000}, .inPanel = false, .tip = "Where the swell that it was fitted to travels."};
inline constexpr Param wavelength{.key = "wavelength", .label = "Wavelength", .unit = "m", .initial = 30.0,
    .limits = {0.1, 1e4}, .inPanel = false, .tip = "That swell's length where it breaks. The reef is sized by it."};
inline constexpr Param shelf{.key = "shelf", .label = "Shelf", .unit = "m", .limits = {0, 1e4}, .inPanel = false,
    .tip = "The width of a shelf before the end of the line. It slows the waves there, so that they peel."};

} // namespace undine::feature
// clang-format on
