#pragma once

#include "core/flow/FlowBed.h"

namespace undine {

struct FlowTile;

/// The ground along each face of a tile, more finely than its cells.
class TileGround {
public:
    TileGround() = default;
    TileGround(const FlowBed& bed, glm::ivec2 place);

    double lowest() const { return m_lowest; }
    /// Gives the tile's cells and faces their beds, above its datum.
    void shape(FlowTile& tile) const;
    /// Corrects those of the faces for the level that the water has now.
    void fitWidths(FlowTile& tile) const;

private:
    using Section = std::array<float, 5>; ///< Above m_base.

    double m_base = 0;
    double m_lowest = 0;
    std::array<Grid<Section>, 2> m_sections;
};

} // namespace undine
