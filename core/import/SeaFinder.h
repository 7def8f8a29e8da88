#pragma once

#include "core/import/Heightmap.h"

namespace undine {

enum class Cover : unsigned char { Land, Visited, Sea };

struct FoundSea {
    Grid<Cover> cover;
    qsizetype zeros = 0; ///< Samples of the sea that were 0.
    qsizetype gaps = 0;  ///< Those that were NODATA.
};

/// Follows --sea. Zeros that lie among mountains, and so stand for NODATA, become NaN. Throws Cancelled.
FoundSea findSea(Heightmap& map, const glm::dvec2& cell, const Values& options, Progress& progress);

} // namespace undine
