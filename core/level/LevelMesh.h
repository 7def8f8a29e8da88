#pragma once

#include "core/level/FootprintTree.h"

#include <QImage>

namespace undine {

struct LevelVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0}; ///< Zero where the file has none, which gives flat shading.
    glm::vec3 color{1};  ///< Linear.
    glm::vec2 uv{0};
};

struct LevelMaterial {
    QString name;
    glm::vec3 color{0.6F}; ///< Linear.
    QImage texture{};      ///< May be null.
    std::size_t textureHash = 0;
    float alphaCutoff = 0;     ///< Texels with less alpha are not drawn.
    bool isSeeThrough = false; ///< Foliage, fences and glass, which hold back no water.
    bool isDoubleSided = false;
};

/// Triangles, with a tree for casting rays at them. A level that is read again shares those that have not changed.
class LevelMesh {
public:
    LevelMesh(std::vector<LevelVertex> vertices, std::vector<unsigned> indices);

    static std::size_t hashOf(const std::vector<LevelVertex>& vertices, const std::vector<unsigned>& indices);

    const std::vector<LevelVertex>& vertices() const { return m_vertices; }
    /// Three for each triangle, anticlockwise seen from the front.
    const std::vector<unsigned>& indices() const { return m_indices; }
    int triangleCount() const { return static_cast<int>(m_indices.size() / 3); }
    std::array<glm::dvec3, 3> triangle(int index) const;
    const Box& bounds() const { return m_bounds; }
    std::size_t hash() const { return m_hash; }

    /// Calls `visit(distance, isFront)` for each triangle on the whole line through `origin`. The distance is in
    /// lengths of `direction`, and is negative behind the origin.
    void castLine(const glm::dvec3& origin, const glm::dvec3& direction,
                  const std::function<void(double, bool)>& visit) const;

private:
    std::vector<LevelVertex> m_vertices;
    std::vector<unsigned> m_indices;
    Box m_bounds;
    std::size_t m_hash;
    FootprintTree m_tree;
};

} // namespace undine
