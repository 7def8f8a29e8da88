#pragma once

#include "core/base/Grid.h"
#include "core/base/Progress.h"

namespace undine {

/// Smooths the steps of coarsely rounded heights. No sample moves by more than half a step.
void smoothTerraces(Grid<float>& values, Progress& progress);

} // namespace undine
