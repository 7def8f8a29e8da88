#pragma once

#include "core/base/Grid.h"
#include "core/base/Progress.h"

namespace undine {

/// Fills each NaN smoothly from the values round it. At least one value must be known.
void fillHoles(Grid<float>& values);

/// Smooths the steps of coarsely rounded heights. No sample moves by more than half a step.
void smoothTerraces(Grid<float>& values, Progress& progress);

} // namespace undine
