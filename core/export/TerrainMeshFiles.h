#pragma once

#include "core/Surface.h"
#include "core/export/ExportFiles.h"

namespace undine {

/// The terrain through Assimp, as "glb", "obj" or "fbx". Throws Error.
QByteArray encodeTerrainMesh(const TerrainMesh& mesh, const glm::dvec3& color, const QString& format);

/// A mesh that is even in u and v, with `cells` cells along the longer side.
TerrainMesh evenMesh(const CompiledTerrain& terrain, int cells);

} // namespace undine
