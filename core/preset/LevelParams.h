#pragma once

#include "core/level/LevelFile.h"
#include "core/param/Param.h"

// clang-format off
namespace undine::linking {

inline constexpr Param file{.key = "file", .label = "File", .kind = ParamKind::File, .initial = "", .sparse = true,
    .inPanel = false, .patterns = levelFilePatterns,
    .tip = "The game's geometry in its own world coordinates: a glTF, FBX or OBJ scene."};
inline constexpr Param sample{.key = "sample", .label = "Sample", .kind = ParamKind::Choice, .initial = "none",
    .choices = "none=None|quay=Quay|garden=Garden", .sparse = true, .inPanel = false,
    .tip = "A level that Undine generates, for a preset that names no file."};
inline constexpr Param floor{.key = "floor", .label = "Floor", .unit = "m", .initial = -10.0, .limits = {-1e7, 1e7},
    .slider = {-60, 0}, .absent = "10 m below sea level",
    .tip = "The height that the invented seabed slopes down to, where the level and the terrain have no ground."};
inline constexpr Param anchor{.key = "anchor", .label = "Anchor", .kind = ParamKind::Numbers, .limits = {-1e7, 1e7},
    .length = 4, .absent = "as the file has it", .inPanel = false,
    .tip = "The x, y, z and turn of the game's water node at the last capture. Undine keeps it up to date."};

inline const ParamList all{&file, &sample, &floor, &anchor};

} // namespace undine::linking
// clang-format on
