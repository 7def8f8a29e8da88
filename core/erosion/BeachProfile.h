#pragma once

#include "core/base/Geometry.h"

namespace undine {

/// The shape that waves give to loose sand. Under water it is Dean's profile (1977), depth = A x^(2/3).
struct BeachProfile {
    float scale = 0.2F; ///< Dean's A, in m^(1/3).
    float closure = 2;  ///< The depth below which waves move no sand.
    float berm = 1;     ///< The height to which they build the beach.

    /// From the waterline to the depth of closure.
    float width() const { return std::pow(closure / scale, 1.5F); }

    float slopeAt(float height) const
    {
        // Dean's slope is infinite at the waterline, so the beach face continues that of a small depth.
        const float depth = std::max(-height, 0.12F * closure);
        const float dean = 2.0F / 3 * scale * std::sqrt(scale / depth);
        return dean * (1 - glm::smoothstep(0.6F * berm, 1.05F * berm, height));
    }

    /// From 0 to 1: how far the waves reach the sand at a height.
    float mobilityAt(float height) const
    {
        return glm::smoothstep(-1.3F * closure, -0.9F * closure, height) *
               (1 - glm::smoothstep(berm, 1.3F * berm, height));
    }
};

} // namespace undine
