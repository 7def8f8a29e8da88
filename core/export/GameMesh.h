#pragma once

#include "core/terrain/TerrainMesh.h"

namespace undine {

struct GameMesh {
    std::vector<glm::vec3> vertices;
    std::vector<unsigned> indices;

    /// Adds a grid of vertices, `vertexAt(node)`, facing up.
    template <typename VertexAt>
    void addGrid(const Region& nodes, const VertexAt& vertexAt)
    {
        const glm::ivec2 size = nodes.last - nodes.first + 1;
        const auto first = static_cast<unsigned>(vertices.size());
        nodes.forEach([&](glm::ivec2 node) { vertices.emplace_back(vertexAt(node)); });
        Region::whole(size - 1).forEach([&](glm::ivec2 cell) {
            TerrainMesh::forTriangles(cell, [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
                for (const glm::ivec2 corner : {a, b, c})
                    indices.push_back(first + corner.y * size.x + corner.x);
            });
        });
    }
};

} // namespace undine
