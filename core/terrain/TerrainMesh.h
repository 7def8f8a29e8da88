#pragma once

#include "core/terrain/Terrain.h"

namespace undine {

struct TerrainVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0, 1, 0}; ///< The exact normal of the NURBS surface, tilted by the detail. It follows v × u.
};

struct TerrainHit {
    glm::dvec3 position;
    glm::dvec2 uv;
};

/// The terrain evaluated on a grid of parameters. Every knot has a grid line, so creases stay sharp.
class TerrainMesh {
public:
    /// The mesh keeps a box for each block of this many cells squared.
    static constexpr int blockSide = 16;

    /// Has about `cells` cells in each direction.
    TerrainMesh(const Terrain& terrain, glm::ivec2 cells);
    /// Has a vertex at each pair of the given, increasing parameters.
    TerrainMesh(const Terrain& terrain, std::array<std::vector<double>, 2> parameters);

    /// Follows a change to the control points or the detail by evaluating only the spans that it touches.
    /// Returns the space that the changed part filled before and fills now.
    Box update(const Terrain& before, const Terrain& after);

    const Grid<TerrainVertex>& vertices() const { return m_vertices; }
    glm::dvec2 uvAt(glm::ivec2 vertex) const { return {m_parameters[0][vertex.x], m_parameters[1][vertex.y]}; }
    /// The part of a vertex's height that is the detail's.
    float liftAt(glm::ivec2 vertex) const { return m_lifts.empty() ? 0 : m_lifts[vertex]; }
    const Grid<Box>& blocks() const { return m_blocks; }
    /// The cells of a block, each named by its first vertex.
    Region cellsOf(glm::ivec2 block) const;
    const Box& bounds() const { return m_bounds; }
    /// True where some of the ground faces up and some down.
    bool folds() const;
    std::optional<TerrainHit> pick(const Ray& ray) const;

    /// Calls `visit(a, b, c)` with the vertices of a cell's two triangles.
    template <typename Visit>
    static void forTriangles(glm::ivec2 cell, const Visit& visit)
    {
        visit(cell, cell + glm::ivec2(0, 1), cell + 1);
        visit(cell, cell + 1, cell + glm::ivec2(1, 0));
    }

private:
    void evaluateRow(const Terrain& terrain, int row, int firstColumn, int lastColumn);
    Box evaluate(const Terrain& terrain, const Region& region);
    Region verticesBetween(const glm::dvec2& lowUv, const glm::dvec2& highUv) const;

    std::array<std::vector<double>, 2> m_parameters;
    std::array<std::vector<Basis>, 2> m_bases;
    Grid<TerrainVertex> m_vertices;
    Grid<float> m_lifts;
    Grid<Box> m_blocks;
    Grid<int> m_facings; ///< For each block: bit 0 if some of it faces up, bit 1 if down.
    Box m_bounds;
};

} // namespace undine
