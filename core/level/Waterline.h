#pragma once

#include "core/base/Progress.h"
#include "core/level/LevelGround.h"

namespace undine {

/// Where one triangle passes through the water's surface.
struct WaterlineSegment {
    std::array<glm::dvec2, 2> ends;
    double top;  ///< Of the triangle.
    double foot; ///< The lowest point of its mesh.
};

/// How a level meets the water.
struct Waterline {
    std::vector<WaterlineSegment> segments;
    /// Round the coast, and the slopes under water near it. Backdrops and stray rocks far away are left out.
    Box coast;
    /// Round all the ground, less the backdrops.
    Box land;
};

/// Throws Cancelled.
Waterline findWaterline(const LevelGround& ground, double waterLevel, Progress& progress);

} // namespace undine
