#pragma once

#include "core/base/Grid.h"
#include "core/base/Progress.h"

namespace undine {

/// For a grid of 0 and infinity, gives each infinity its exact distance from the nearest 0. Throws Cancelled.
void spreadDistances(Grid<float>& distances, const glm::dvec2& cell, Progress& progress);

} // namespace undine
