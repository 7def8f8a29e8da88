#pragma once

#include "core/terrain/TerrainMesh.h"

namespace undine {

/// Points in (x, z). A closed line repeats its first point at the end.
using Polyline = std::vector<glm::dvec2>;

/// The lines along which the ground is at `level`. At sea level, that is the shoreline.
std::vector<Polyline> contoursAt(const TerrainMesh& mesh, double level);

} // namespace undine
