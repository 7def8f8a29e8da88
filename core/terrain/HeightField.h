#pragma once

#include "core/terrain/Raster.h"

namespace undine {

/// The topmost ground on a world-aligned grid. Beyond the terrain's outline it continues at the outline's heights.
class HeightField {
public:
    /// Has `cells` cells along the longer side, and nearly square ones.
    HeightField(const TerrainMesh& mesh, int cells);
    /// Has as many nodes as the mesh, and keeps their sources.
    explicit HeightField(const TerrainMesh& mesh);

    /// Follows a change of the mesh within `changed`, and returns the nodes that may differ.
    Region update(const TerrainMesh& mesh, const Box& changed);

    const GridFrame& frame() const { return m_frame; }
    const Grid<float>& heights() const { return m_heights; }
    double heightAt(const glm::dvec2& world) const { return m_heights.interpolated(m_frame.nodeOf(world)); }
    /// Where each node is on the terrain, as u and v from 0 to 1, and its height without the detail.
    const Grid<glm::vec3>& sources() const { return m_sources; }
    /// Whether the terrain itself lies over a node.
    bool covers(glm::ivec2 node) const { return m_covered[node] != 0; }
    bool coversAll() const;
    /// The lowest ground on the grid's border.
    double lowestEdge() const;

private:
    GridFrame frameOver(const TerrainMesh& mesh) const;
    Region fill(const TerrainMesh& mesh, const Region& region);

    int m_cells; ///< 0 to follow the mesh.
    GridFrame m_frame;
    Grid<float> m_heights;
    Grid<glm::vec3> m_sources;
    Grid<unsigned char> m_covered;
};

} // namespace undine
