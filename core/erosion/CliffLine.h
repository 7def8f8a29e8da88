#pragma once

#include "core/erosion/BeachProfile.h"

namespace undine {

/// The shape that the sea cuts into rock: a cliff, with a wave-cut platform at its foot and stacks on that.
struct CliffLine {
    BeachProfile beach;
    float reach = 10; ///< How far the most exposed coast retreats at an amount of 1.
    unsigned seed = 1;

    /// How much of the ground at a place is cut away. The place was `inland` of the first shoreline, and the coast
    /// there has been driven back by `retreat`. Both are in metres.
    float cutAt(const glm::dvec2& place, float height, float inland, float retreat) const;
};

} // namespace undine
