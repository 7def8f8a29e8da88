#pragma once

#include "core/flow/FlowProblem.h"
#include "core/preset/Preset.h"

namespace undine {

/// A preset's lakes and rivers, before they are solved.
struct InlandPlan {
    /// Null for a preset that has none. `seaLevels`: the lowest and the highest that the sea takes.
    static std::shared_ptr<const InlandPlan> of(const Preset& preset, std::shared_ptr<const CompiledTerrain> terrain,
                                                Range seaLevels);

    FlowProblem problem;
    double highestSea = 0;
    std::vector<Values> lakes;
    Values look; ///< The section `flow`.

    bool operator==(const InlandPlan&) const = default;
};

using InlandPlanPtr = std::shared_ptr<const InlandPlan>;

/// The sources, and then the heads of the rivers, whether they run or not. A river that is drawn from beyond the
/// ground, which may be null, starts where it comes onto it.
std::vector<Spring> springsOf(const Preset& preset, const CompiledTerrain* ground);

/// Where a river ends, or last leaves the ground.
glm::dvec2 lastPlaceOn(const CompiledTerrain& ground, const River& one);

} // namespace undine
