#pragma once

#include "core/terrain/TerrainMesh.h"

namespace undine {

class CompiledTerrain;

/// Points in (x, z). A closed line repeats its first point at the end.
using Polyline = std::vector<glm::dvec2>;

/// The lines along which the ground is at `level`. At sea level, that is the shoreline.
std::vector<Polyline> contoursAt(const TerrainMesh& mesh, double level);
/// The same from every sample, where the mesh is only an overview.
std::vector<Polyline> fineContoursAt(const CompiledTerrain& terrain, double level);

} // namespace undine
