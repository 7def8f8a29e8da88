#pragma once

#include "core/import/SeaFinder.h"

namespace undine {

/// Gives the sea a bed that shelves from the coast, and says so. The heights are in metres. Throws Cancelled.
void inventSeabed(Heightmap& map, const FoundSea& sea, const glm::dvec2& cell, const Values& options,
                  Progress& progress);

} // namespace undine
