#pragma once

#include "core/formats/FloatImage.h"
#include "core/terrain/HeightField.h"

namespace undine {

/// The ground as the shaders see it: the terrain's height field inside a border of coarser nodes, the apron, which
/// carries the terrain's edge away so that it never shows as a slab. The apron is scenery; queries do not know it.
struct GroundMap {
    static constexpr int border = 32;

    /// Height above sea level, its slopes in x and z, and how much of the sun reaches it.
    FloatImage nodes;
    GridFrame frame; ///< Of the terrain's own nodes.
    double apronWidth = 0;
    /// Where land rings the whole terrain, the apron is land to the horizon. Otherwise it sinks into the deep.
    bool landlocked = false;

    glm::dvec2 worldOf(glm::ivec2 node) const;
};

GroundMap buildGroundMap(const HeightField& field, double seaLevel, const glm::dvec3& sunDirection);

} // namespace undine
