#include "core/level/LevelMesh.h"

#include <glm/gtx/intersect.hpp>

#include <QHashFunctions>

namespace undine {

LevelMesh::LevelMesh(std::vector<LevelVertex> vertices, std::vector<unsigned> indices)
    : m_vertices(std::move(vertices)), m_indices(std::move(indices)), m_hash(hashOf(m_vertices, m_indices))
{
    for (const unsigned index : m_indices)
        m_bounds.add(glm::dvec3(m_vertices[index].position));
    m_tree = FootprintTree(triangleCount(), m_bounds, [this](int index) {
        Box box;
        for (const glm::dvec3& corner : triangle(index))
            box.add(corner);
        return box;
    });
}

std::size_t LevelMesh::hashOf(const std::vector<LevelVertex>& vertices, const std::vector<unsigned>& indices)
{
    const std::size_t ofVertices = qHashBits(vertices.data(), vertices.size() * sizeof(LevelVertex));
    return qHashMulti(0, ofVertices, qHashBits(indices.data(), indices.size() * sizeof(unsigned)));
}

std::array<glm::dvec3, 3> LevelMesh::triangle(int index) const
{
    const unsigned* corners = &m_indices[3 * static_cast<std::size_t>(index)];
    return {m_vertices[corners[0]].position, m_vertices[corners[1]].position, m_vertices[corners[2]].position};
}

void LevelMesh::castLine(const glm::dvec3& origin, const glm::dvec3& direction,
                         const std::function<void(double, bool)>& visit) const
{
    m_tree.forEachNear(origin, direction, [&](int index) {
        const auto [a, b, c] = triangle(index);
        glm::dvec2 shares;
        double distance = 0;
        if (glm::intersectRayTriangle(origin, direction, a, b, c, shares, distance))
            visit(distance, glm::dot(glm::cross(b - a, c - a), direction) < 0);
    });
}

} // namespace undine
