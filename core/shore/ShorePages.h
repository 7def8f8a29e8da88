#pragma once

#include "core/shore/ShorePatches.h"

namespace undine {

/// Lays the patches over the widest grid, and keeps of each page only as many cells as it needs: many along a coast,
/// few in deep water, and none inland or in the open sea. Throws Cancelled.
SolvedField pagedValues(const ShoreProblem& problem, const ShoreExtent& extent, const ShoreGrid& widest,
                        const ShorePatches& patches, const Progress& progress);

} // namespace undine
