#pragma once

#include "core/surface/Surface.h"

namespace undine {

/// The lake or river that is nearest to an eye.
struct NearestInland {
    NearestInland() = default;
    NearestInland(const Surface& surface, const glm::dvec3& eye, double seaLevel);

    double distance = infinity;
    double mirrorLevel = 0; ///< Its level, or the sea's if that is nearer.
};

/// The blocks that undineInlandRest takes, each of `cells` cells a side: the corner, and the cell's size.
std::vector<glm::vec3> inlandBlocks(const FlowField& flow, const glm::dvec3& eye, double clearance, int cells,
                                    double sharpness, const std::function<bool(const Box&)>& shows);

/// Whether the map has a page anywhere under a box.
bool hasFlowUnder(const Flow& flow, const Box& box);

} // namespace undine
