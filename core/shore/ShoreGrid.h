#pragma once

#include "core/shore/Eikonal.h"
#include "core/shore/ShoreExtent.h"
#include "core/shore/ShoreField.h"

namespace undine {

/// For each band, what comes in over a grid's border.
using Inflow = std::vector<std::vector<IncomingWave>>;

/// The waves on one grid, before they fade into open sea and before their sideways motion is limited.
struct ShoreGrid {
    ShoreField::Values values;
    /// What a finer grid takes at its border. For each band: its energy; its shift in metres of deep water; its fetch,
    /// or NaN where that is endless; and the share that breaking has left.
    std::vector<Grid<glm::vec4>> passing;
    /// For each band: how far the march's phase is from that shift, as a cosine and a sine. Fringes need it.
    std::vector<Grid<glm::vec2>> lags;
    /// 1 where water joins a node to the sea.
    Grid<float> joined;
};

struct SolvedField {
    ShoreField::Values values;
    Grid<glm::vec2> swayBounds; ///< On the widest grid; see SurfZone.h.
};

Inflow inflowFromOpenSea(const Seabed& seabed, const BandedSea& sea);

/// `stepsPerCell` limits the cost of short waves; see marchEnergy. On all cores. Throws Cancelled.
ShoreGrid solveShoreGrid(const ShoreProblem& problem, const Seabed& seabed, const Inflow& inflow, double stepsPerCell,
                         const Progress& progress);

} // namespace undine
