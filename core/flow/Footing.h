#pragma once

#include "core/terrain/Terrain.h"

#include <functional>

namespace undine {

/// A place on a terrain that is not yet meshed, with how it changes with the fractions of u and v.
struct Footing {
    glm::dvec2 fraction{0.5};
    glm::dvec2 place{0};
    glm::dmat2 placePerFraction{1};
    double height = 0;

    /// Newton's method from here. Off the terrain it stops at the edge.
    Footing movedTo(const Terrain& terrain, const glm::dvec2& wanted) const;
};

/// With the detail.
double heightAtFraction(const Terrain& terrain, const glm::dvec2& fraction);

/// A flood fill from a fraction, over a grid of `cells` that spans the terrain. Gives the nodes for which
/// `takes(node, height)` was true.
std::vector<glm::ivec2> floodOver(const Terrain& terrain, glm::ivec2 cells, const glm::dvec2& start,
                                  const std::function<bool(glm::ivec2, double)>& takes);

inline bool isEdgeNode(glm::ivec2 node, glm::ivec2 cells)
{
    return node != glm::clamp(node, glm::ivec2(1), cells - 1);
}

} // namespace undine
