#pragma once

#include "core/export/ExportFiles.h"
#include "core/surface/Surface.h"

namespace undine {

/// The sea's zones and paint as images, and its currents as flow maps. They lie on `frame`, which is grown where the
/// zones reach beyond it. Without a frame they cover the zones. The sea must have zones.
void addZoneFiles(ExportFiles& files, const Surface& surface, std::optional<GridFrame> frame, int samples,
                  Progress& progress);

} // namespace undine
