#pragma once

#include "core/flow/FlowBed.h"
#include "core/flow/FlowProblem.h"

namespace undine {

/// Running water, once it is steady.
struct Current {
    struct Cell {
        double level = 0;
        glm::vec2 velocity{0};
        glm::vec2 flux{0}; ///< In m²/s.
        float depth = 0;   ///< The mean over the cell. It is 0 where no spring's water is.
    };

    FlowBed bed;
    SparseGrid<Cell> cells{};
    double unrest = 0; ///< How much its fluxes were still changing, as a share.
    int steps = 0;
    bool isFinest = true;

    bool hasSettled() const { return unrest < 0.1; }
    /// Between the middles of the wet cells. Its depth is 0 where none is near.
    Cell at(const glm::dvec2& place) const;
};

using CurrentPtr = std::shared_ptr<const Current>;

/// The most tiles that the flow or the lakes may take, which limits how fine their cells can be.
inline constexpr int mostFlowTiles = 1500;

/// The size of cell that the terrain and the smallest spring call for.
double finestFlowCell(const FlowProblem& problem);

/// On large cells, or else on those half as large as the cells of `coarser`. Throws Cancelled.
CurrentPtr solveCurrentOnce(const FlowProblem& problem, const Current* coarser, Progress& progress);

/// Goes on from `coarser`, if there is one, to the finest cells. Throws Cancelled.
CurrentPtr solveCurrent(const FlowProblem& problem, CurrentPtr coarser, Progress& progress);

} // namespace undine
