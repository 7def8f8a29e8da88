#pragma once

#include "core/export/ExportTarget.h"

namespace undine {

/// A looping patch of water, animated by morph targets, with the terrain.
ExportFiles buildGltfExport(const Preset& preset, const Surface& surface, Progress& progress);

} // namespace undine
