#pragma once

#include "core/export/ExportFiles.h"
#include "core/surface/Surface.h"

namespace undine {

/// The ground's splat maps, its masks and its materials' textures, under ground/. The maps lie on `frame`. The surface
/// must have a terrain and use materials.
void addGroundFiles(ExportFiles& files, const Surface& surface, const GridFrame& frame, Progress& progress);

} // namespace undine
