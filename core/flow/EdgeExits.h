#pragma once

#include "core/flow/FlowSolver.h"

namespace undine {

/// A stretch of the terrain's edge, above the sea, where running water leaves.
struct EdgeExit {
    glm::dvec2 place{0};
    double discharge = 0;
    std::vector<std::size_t> springs; ///< Those of the problem whose water is joined to it, the nearest first.
};

std::vector<EdgeExit> edgeExitsOf(const FlowProblem& problem, const Current& current);

} // namespace undine
