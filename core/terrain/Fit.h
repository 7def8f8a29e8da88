#pragma once

#include "core/base/Progress.h"
#include "core/terrain/Terrain.h"

namespace undine {

/// The least-squares NURBS through a heightmap, centred on the origin, with what is left over as its detail.
/// `longestCount` is the number of control points along the longer side.
Terrain fitTerrain(const Grid<float>& heights, const glm::dvec2& size, int longestCount, Progress& progress);

/// The nearest surface that has another degree or count, with uniform knots. The detail is kept.
Terrain refitted(const Terrain& terrain, glm::ivec2 count, glm::ivec2 degree, Progress& progress);

} // namespace undine
