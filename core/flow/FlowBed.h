#pragma once

#include "core/flow/SparseGrid.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// The terrain on square cells. Cell (i, j) has its middle at (i, j) times their size, and corner (i, j) is its first.
class FlowBed {
public:
    FlowBed(std::shared_ptr<const CompiledTerrain> terrain, double seaLevel, double cell);
    /// The same on other cells.
    FlowBed resized(double cell) const;

    const CompiledTerrain& terrain() const { return *m_terrain; }
    double seaLevel() const { return m_seaLevel; }
    double cell() const { return m_cell; }
    /// The distance between the terrain's own samples.
    double sample() const;
    double longerSide() const;
    /// Those of the terrain, and one more all round.
    Region tiles() const;

    glm::dvec2 middleOf(glm::ivec2 cell) const { return glm::dvec2(cell) * m_cell; }
    glm::dvec2 placeOfCorner(glm::ivec2 corner) const { return (glm::dvec2(corner) - 0.5) * m_cell; }
    glm::ivec2 cornerNear(const glm::dvec2& place) const { return glm::floor(place / m_cell + 1.0); }
    /// Cells that are coarser than the terrain take its lower ground, so that a narrow channel stays open.
    double heightOfCorner(glm::ivec2 corner) const;

    bool covers(const glm::dvec2& place) const { return m_terrain->covers(place); }
    /// Whether ground that is below the sea's level there belongs to the sea, and is not a hollow of its own.
    bool isSea(const glm::dvec2& place) const { return seaAt(place) != Sea::None; }
    /// A sea that land encloses has no edge to leave by, so its deepest part takes whatever comes.
    bool isDrain(const glm::dvec2& place) const { return seaAt(place) == Sea::Drain; }
    bool isLandlocked() const { return m_terrain->field().lowestEdge() >= m_seaLevel; }

private:
    enum class Sea : unsigned char { None, Open, Drain };

    Grid<Sea> findSea() const;
    Sea seaAt(const glm::dvec2& place) const;

    std::shared_ptr<const CompiledTerrain> m_terrain;
    double m_seaLevel;
    double m_cell;
    std::shared_ptr<const Grid<Sea>> m_sea;
};

} // namespace undine
