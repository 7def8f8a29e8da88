#pragma once

#include "core/import/GdalModule.h"
#include "core/import/Heightmap.h"

namespace undine {

/// Gives a heightmap that has a place on a map its cell size, in metres on the ground at the middle of its window.
/// Returns what its coordinate system says, if it has one. Throws Error.
std::optional<CrsFacts> measureCells(Heightmap& map, const QString& path, const Values& options);

} // namespace undine
