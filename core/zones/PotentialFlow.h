#pragma once

#include "core/zones/Squares.h"

namespace undine {

/// A node of a square grid, with its edges to the next node in x and the next in z.
struct FlowNode {
    glm::ivec2 place{0};
    bool isOpen = false;      ///< Any amount of water may come or go here.
    double sink = 0;          ///< What must flow into it, in the units of an opening times a velocity.
    glm::dvec2 openings{0};   ///< How much water each edge lets through at a speed of 1.
    glm::dvec2 velocities{0}; ///< Along each edge, before the solve.
};

/// The velocity at each node after the least change that keeps the water's volume: the gradient of a potential is taken
/// from the given flow (Chorin's projection). An edge to a node that is not listed is shut.
std::vector<glm::dvec2> solvePotentialFlow(const std::vector<FlowNode>& nodes);

} // namespace undine
