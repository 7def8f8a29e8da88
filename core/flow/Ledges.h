#pragma once

#include "core/base/Geometry.h"

#include <vector>

namespace undine {

struct InlandNodes;

/// A line over which water falls.
struct Ledge {
    glm::dvec3 first{0}; ///< The ends of the lip, at the water's surface.
    glm::dvec3 last{0};
    glm::dvec2 heading{1, 0};
    double discharge = 0;     ///< In m³/s.
    double approachSpeed = 0; ///< Water that comes faster than the brink speed keeps its own.
};

/// Where solved rivers drop over cliffs, from the largest discharge down.
std::vector<Ledge> ledgesOf(const InlandNodes& inland);

} // namespace undine
