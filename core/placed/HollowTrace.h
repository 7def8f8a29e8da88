#pragma once

#include "core/placed/Site.h"

namespace undine {

/// The water that a hollow of the terrain or the level would hold.
struct TracedHollow {
    std::vector<glm::dvec3> outline; ///< At a height of 0. It lies a little inside the banks and walls.
    double level = 0;
    double depth = 0;
};

/// Fills the hollow round a point of its floor to a little below its rim, or a closed room to a third of its height.
/// Nothing if water there would run off.
std::optional<TracedHollow> traceHollow(const Site& site, const glm::dvec3& floor);

} // namespace undine
