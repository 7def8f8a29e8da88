#pragma once

#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// The depth of water on a grid. Beyond the terrain the ground continues at the heights of its edge.
class Seabed {
public:
    /// The sea comes in wherever the border is wet.
    Seabed(const CompiledTerrain& terrain, double seaLevel, const GridFrame& frame);
    Seabed(const GridFrame& frame, Grid<float> depths);

    /// For a grid inside another: the sea comes in at these nodes alone.
    void joinToSea(const std::vector<glm::ivec2>& openings, bool isLandlocked);

    const GridFrame& frame() const { return m_frame; }
    /// Negative on land. A wall thinner than a cell still makes a line of dry nodes.
    const Grid<float>& depths() const { return m_depths; }
    bool isWet(glm::ivec2 node) const { return m_depths[node] > 0; }
    glm::ivec2 nearestWet(glm::ivec2 node) const { return m_nearestWet[node]; }
    /// Whether water joins a node to the sea.
    bool reachesSea(glm::ivec2 node) const { return m_reachesSea[node] != 0; }
    bool isLandlocked() const { return m_landlocked; }
    /// Smooths the wet nodes' values over about `radius` nodes, and never across land.
    void blurOverWater(Grid<float>& values, int radius) const;

private:
    void findWater();
    void keepThinLand(const CompiledTerrain& terrain, double seaLevel);

    GridFrame m_frame;
    Grid<float> m_depths;
    Grid<glm::ivec2> m_nearestWet;
    Grid<unsigned char> m_reachesSea;
    bool m_landlocked = true;
};

inline constexpr std::array<glm::ivec2, 4> gridNeighbours{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

} // namespace undine
