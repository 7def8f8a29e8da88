#pragma once

#include "core/terrain/CompiledTerrain.h"

namespace undine {

struct Spring {
    glm::dvec2 point{0};
    double radius = 1;
    double discharge = 0;

    bool operator==(const Spring&) const = default;
};

/// All that decides where running water goes. Lakes do not: one that is fed rises to its spill point anyway.
struct FlowProblem {
    std::shared_ptr<const CompiledTerrain> terrain;
    double seaLevel = 0; ///< At the lowest tide.
    double roughness = 0;
    std::vector<Spring> springs;

    double discharge() const
    {
        double sum = 0;
        for (const Spring& spring : springs)
            sum += spring.discharge;
        return sum;
    }
    /// Whether a place is off the terrain, beside a spring at the edge. Water that enters there may not run back out.
    bool isWalled(const glm::dvec2& place) const;
    bool operator==(const FlowProblem&) const = default;
};

} // namespace undine
