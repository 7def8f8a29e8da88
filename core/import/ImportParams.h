#pragma once

#include "core/formats/FloatImage.h"
#include "core/preset/Param.h"
#include "core/terrain/Terrain.h"

// The options of a terrain import. Their keys are the flags of `import-terrain`.
// clang-format off
namespace undine::importing {

inline constexpr Param size{.key = "size", .label = "Size", .kind = ParamKind::Numbers, .unit = "m", .initial = 200.0,
    .limits = {0.001, maxCoordinate}, .length = 2, .absent = "from the file",
    .tip = "Width and depth, from the first sample to the last. A file that gives none has 1 m cells."};
inline constexpr Param height{.key = "height", .label = "Heights", .kind = ParamKind::Numbers, .unit = "m",
    .initial = Param::Triple{-10, 30}, .limits = {-1e6, 1e6}, .length = 2, .absent = "from the file",
    .tip = "The heights of the lowest and highest possible code, or of the lowest and highest sample in real units."};
inline constexpr Param flipX{.key = "flip-x", .label = "Flip east-west", .kind = ParamKind::Flag, .initial = false,
    .tip = "The first column is at +X."};
inline constexpr Param flipZ{.key = "flip-z", .label = "Flip north-south", .kind = ParamKind::Flag, .initial = false,
    .tip = "The first row is at +Z (south)."};
inline constexpr Param depths{.key = "depths", .label = "Depths", .kind = ParamKind::Flag, .initial = false,
    .tip = "The values are depths, positive downward."};
inline constexpr Param smooth{.key = "smooth", .label = "Smooth steps", .kind = ParamKind::Flag, .initial = false,
    .tip = "Smooths the terraces of 8-bit data. No sample moves by more than half a step."};
inline constexpr Param net{.key = "net", .label = "Control points", .kind = ParamKind::Integer, .initial = 48.0,
    .limits = {4, maxNetSide}, .tip = "Control points along the longer side. The detail map holds the rest."};

inline constexpr Param channel{.key = "channel", .label = "Channel", .kind = ParamKind::Choice, .initial = "auto",
    .choices = "auto=Detect|red=Red|green=Green|blue=Blue|alpha=Alpha", .tip = "The channel of a colour image that holds the heights."};
inline constexpr Param rawSize{.key = "raw-size", .label = "Samples", .kind = ParamKind::Numbers, .initial = 513.0,
    .limits = {2, maxImageSide}, .length = 2, .absent = "square", .tip = "Columns and rows of a RAW file."};
inline constexpr Param rawType{.key = "raw-type", .label = "Sample type", .kind = ParamKind::Choice, .initial = "auto",
    .choices = "auto=Detect|u8=8-bit|u16=16-bit|i16=16-bit signed|f32=32-bit float", .tip = "The samples of a RAW file."};
inline constexpr Param byteOrder{.key = "byte-order", .label = "Byte order", .kind = ParamKind::Choice, .initial = "auto",
    .choices = "auto=Detect|little=Little-endian|big=Big-endian", .tip = "The byte order of a RAW file."};
inline constexpr Param cellUnits{.key = "cell-units", .label = "Cell units", .kind = ParamKind::Choice, .initial = "auto",
    .choices = "auto=Detect|metres=Metres|feet=Feet|degrees=Degrees", .tip = "The units of a grid's or GeoTIFF's cell size."};
inline constexpr Param up{.key = "up", .label = "Up axis", .kind = ParamKind::Choice, .initial = "auto",
    .choices = "auto=Detect|y=Y|z=Z", .tip = "The axis of a mesh that points up."};
inline constexpr Param unit{.key = "unit", .label = "Unit", .unit = "m", .initial = 0.01, .limits = {1e-6, 1e6},
    .slider = {0.001, 100}, .logarithmic = true, .absent = "from the file", .tip = "Metres in one unit of a mesh."};

inline const ParamList general{&size, &height, &flipX, &flipZ, &depths, &smooth, &net};
inline const ParamList byFormat{&channel, &rawSize, &rawType, &byteOrder, &cellUnits, &up, &unit};

} // namespace undine::importing
// clang-format on
