#pragma once

#include "tests/support/ReferenceBasis.h"
#include "tests/support/Testing.h"

namespace undine {

inline glm::dvec3 referencePoint(const Terrain& terrain, const glm::dvec2& uv)
{
    glm::dvec4 sum(0);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4 point = terrain.points[at];
        sum +=
            glm::dvec4(glm::dvec3(point), 1) * (point.w * referenceBasis(terrain.knotsU, at.x, terrain.degree.x, uv.x) *
                                                referenceBasis(terrain.knotsV, at.y, terrain.degree.y, uv.y));
    });
    return glm::dvec3(sum) / sum.w;
}

/// 100 m a side, with uneven and repeated knots, weights, and points dragged sideways.
inline Terrain ruggedTerrain(glm::ivec2 degree, std::uint64_t seed)
{
    Dice dice(seed);
    Terrain terrain = flatTerrain({11, 9}, degree, {100, 100}, 0);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 place = (glm::dvec2(at) / glm::dvec2(10, 8) - 0.5) * 100.0;
        terrain.setPoint(at, {place.x + dice.between(-2.5, 2.5), dice.between(-10, 10),
                              place.y + dice.between(-2.5, 2.5), dice.between(0.7, 1.5)});
    });
    for (double& knot : terrain.knotsU)
        knot = std::pow(knot, 1.6);
    if (degree.y > 1)
        terrain.knotsV[degree.y + 1] = terrain.knotsV[degree.y + 2];
    return terrain;
}

} // namespace undine
