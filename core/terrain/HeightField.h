#pragma once

#include "core/terrain/Raster.h"

namespace undine {

/// The topmost ground on a world-aligned grid. Beyond the terrain's outline it continues at the outline's heights.
class HeightField {
public:
    /// Has `cells` cells along the longer side, and nearly square ones.
    HeightField(const TerrainMesh& mesh, int cells);

    /// Follows a change of the mesh within `changed`.
    void update(const TerrainMesh& mesh, const Box& changed);

    const GridFrame& frame() const { return m_frame; }
    const Grid<float>& heights() const { return m_heights; }
    double heightAt(const glm::dvec2& world) const { return m_heights.interpolated(m_frame.nodeOf(world)); }
    /// Whether the terrain itself lies over a node.
    bool covers(glm::ivec2 node) const { return m_covered[node] != 0; }
    /// The lowest ground on the grid's border.
    double lowestEdge() const;

private:
    void fill(const TerrainMesh& mesh, const Region& region);

    int m_cells;
    GridFrame m_frame;
    Grid<float> m_heights;
    Grid<unsigned char> m_covered;
};

} // namespace undine
