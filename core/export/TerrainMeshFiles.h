#pragma once

#include "core/export/ExportFiles.h"
#include "core/surface/Surface.h"

namespace undine {

/// The terrain through Assimp, as "glb", "obj" or "fbx". Throws Error.
QByteArray encodeTerrainMesh(const TerrainMesh& mesh, const glm::dvec3& color, const QString& format);

/// Triangles that face up, in metres.
struct NamedMesh {
    QString name;
    std::vector<TerrainVertex> vertices{};
    std::vector<glm::vec2> uvs{};
    std::vector<glm::uvec3> triangles{};
};

/// The same for any meshes, each in a node of its name. There must be one at least.
QByteArray encodeMeshes(const std::vector<NamedMesh>& meshes, const QString& material, const glm::dvec3& color,
                        const QString& format);

/// A mesh that is even in u and v, with `cells` cells along the longer side.
TerrainMesh evenMesh(const CompiledTerrain& terrain, int cells);

} // namespace undine
