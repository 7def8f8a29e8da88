#pragma once

#include "core/zones/PaintedCurrents.h"
#include "core/zones/TidalCurrents.h"

namespace undine {

/// All that a preset's solved currents depend on.
struct CurrentsProblem {
    std::vector<PaintedCurrents> painted; ///< The sea's, and then each body's. Empty if none is to be steered.
    TidalBasins tide;

    bool isEmpty() const { return painted.empty() && !tide.bed; }
    bool operator==(const CurrentsProblem&) const = default;
};

struct SolvedCurrents {
    CurrentsProblem problem;
    std::vector<NodeFieldPtr> steering; ///< For each of `problem.painted`. Any may be null, as may the tide.
    NodeFieldPtr tide;
};

using CurrentsPtr = std::shared_ptr<const SolvedCurrents>;

/// `earlier` only saves time. Throws Cancelled.
CurrentsPtr solveCurrents(const CurrentsProblem& problem, const CurrentsPtr& earlier, Progress& progress);

} // namespace undine
