#pragma once

#include "core/export/ExportFiles.h"
#include "core/export/PackageWriter.h"
#include "core/surface/Surface.h"

namespace undine {

void addFlowParts(PackageWriter& package, const FlowField& flow);

/// The maps and meshes of the lakes and rivers, for a game that has its own shader. The surface must have a flow.
/// The maps lie on `frame`. Throws Cancelled.
void addFlowFiles(ExportFiles& files, const Surface& surface, const GridFrame& frame, Progress& progress);

/// Writes NAME.exr, and NAME.png with the velocity in red and green. Returns the speed that 127 codes stand for there.
double addFlowMap(ExportFiles& files, const QString& name, const FloatImage& flow);

} // namespace undine
