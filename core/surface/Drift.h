#pragma once

#include "core/surface/Bodies.h"

namespace undine {

/// A marker on the water at rest, and the current that carries it there.
struct Drifter {
    glm::dvec3 place{0};
    glm::dvec2 current{0};
};

/// On the highest water at a place. Nothing on dry land, or where there is no water.
std::optional<Drifter> drifterAt(const Surface& surface, const SurfaceWaters& waters, const glm::dvec2& place,
                                 double time);

/// Where a marker that is dropped at `time` is after each of `steps` even steps over `seconds`. Currents and the waves'
/// Stokes drift carry it. The path ends where it runs aground.
std::vector<glm::dvec3> driftPath(const Surface& surface, glm::dvec2 place, double time, double seconds, int steps);

} // namespace undine
