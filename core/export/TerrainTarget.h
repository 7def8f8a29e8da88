#pragma once

#include "core/export/ExportTarget.h"

namespace undine {

/// The terrain as meshes and heightmaps, and its shoreline. Throws Error for a preset without terrain.
ExportFiles buildTerrainExport(const Preset& preset, const Surface& surface, Progress& progress);

} // namespace undine
