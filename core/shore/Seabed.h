#pragma once

#include "core/terrain/HeightField.h"

namespace undine {

/// The depth of water on the shore field's grid, which covers the terrain and a margin. Beyond the terrain the ground
/// continues at the heights of its edge.
class Seabed {
public:
    /// The grid has `cells` cells along its longer side. Round the margin it has a rim of open sea, up to `rim` wide.
    Seabed(const HeightField& field, double seaLevel, int cells, double rim);

    const GridFrame& frame() const { return m_frame; }
    /// Negative on land. A wall thinner than a cell still makes a line of dry nodes.
    const Grid<float>& depths() const { return m_depths; }
    bool isWet(glm::ivec2 node) const { return m_depths[node] > 0; }
    /// Whether water joins a node to the grid's border.
    bool reachesSea(glm::ivec2 node) const { return m_reachesSea[node] != 0; }
    bool isLandlocked() const { return m_landlocked; }
    /// 0 over the terrain and near it, rising to 1 at the end of the margin.
    float openness(glm::ivec2 node) const;
    /// 1 at the grid's border, falling to 0 within the rim.
    float nearBorder(glm::ivec2 node) const;
    /// Smooths the wet nodes' values over about `radius` nodes, and never across land.
    void blurOverWater(Grid<float>& values, int radius) const;

private:
    GridFrame m_frame;
    GridFrame m_terrain;
    double m_margin;
    double m_rim;
    Grid<float> m_depths;
    Grid<unsigned char> m_reachesSea;
    bool m_landlocked = true;
};

inline constexpr std::array<glm::ivec2, 4> gridNeighbours{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

} // namespace undine
