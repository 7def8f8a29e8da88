#pragma once

#include "app/document/Workspace.h"
#include "core/terrain/Contours.h"

namespace undine {

/// Makes a feature along a line that was drawn, sized for the ground there, and selects it. A preset with no terrain
/// gets a flat seabed. Returns what the user should be told.
QString addDrawnFeature(Workspace& workspace, Feature::Kind kind, const Polyline& drawn, int pointCount);

/// Shapes the selected surf break for the present waves. Returns what the user should be told.
QString refitSelectedSurfBreak(Workspace& workspace);

void removeSelectedFeature(Workspace& workspace);
void duplicateSelectedFeature(Workspace& workspace);
/// Earlier or later in the list.
void moveSelectedFeature(Workspace& workspace, int step);
void bakeSelectedFeature(Workspace& workspace);

} // namespace undine
