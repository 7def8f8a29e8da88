#pragma once

#include "core/flow/FlowBed.h"
#include "core/flow/FlowProblem.h"
#include "core/flow/FlowTile.h"

namespace undine {

/// A cell of a tile.
struct FlowCell {
    FlowTile* tile = nullptr;
    glm::ivec2 at{0}; ///< In the tile.

    int index() const { return FlowTile::indexOf(at); }
    double meanLevel() const { return tile->datum + tile->meanLevel[index()]; }
    /// One of sideSteps away. It has no tile where the grid ends.
    FlowCell beside(std::size_t side) const
    {
        const glm::ivec2 next = at + sideSteps[side];
        return {tileOfCell(next) == glm::ivec2(0) ? tile : tile->neighbours[side], next & (flowTileSide - 1)};
    }
    /// The cell that holds the face on that side. Its axis is side / 2.
    FlowCell faceOwner(std::size_t side) const { return side % 2 == 0 ? *this : beside(side); }
};

/// The tiles that running water needs, on cells of one size. More are made as it spreads.
class FlowGrid {
public:
    /// Every instruction set gives the same result.
    FlowGrid(const FlowProblem& problem, FlowBed bed, InstructionSet instructions = bestInstructionSet());

    const FlowBed& bed() const { return m_bed; }
    const TileTable<FlowTile>& tiles() const { return m_tiles; }
    /// Makes its tile if need be, as it is without any river. There is none beyond the bed's.
    FlowCell reach(glm::ivec2 cell);
    /// For a first guess: raises the water in a cell, if its level is free.
    void fill(glm::ivec2 cell, double level, const glm::dvec2& velocity = glm::dvec2(0));

    /// Adds the tiles that the water is coming to, and drops those that it has left. Call it before `run`.
    void follow();
    /// On all cores, with the same result on any number of them.
    void run(int steps);
    /// The same, but only for the tiles whose flow was still changing, and their neighbours. The rest keep their state.
    void runWhereChanging(int steps);
    template <typename Visit>
    void forEachCell(const Visit& visit) const
    {
        for (int index = 0; index < m_tiles.count(); ++index)
            FlowTile::ownCells().forEach([&](glm::ivec2 at) { visit(FlowCell{&m_tiles[index], at}); });
    }

private:
    void step(std::vector<FlowTile*> tiles, int steps) const;
    void moveDatum(FlowTile& tile) const;
    void link(FlowTile& tile) const;
    void addSpring(const Spring& spring);
    bool isSea(const FlowTile& tile, glm::ivec2 cell) const;
    /// Whether a cell has water that calls for the tiles round it.
    bool isRunning(const FlowTile& tile, glm::ivec2 cell, float leastInSea) const;

    FlowBed m_bed;
    FlowProblem m_problem;
    InstructionSet m_instructions;
    TileTable<FlowTile> m_tiles;
};

} // namespace undine
