#pragma once

#include "core/level/Waterline.h"
#include "core/terrain/Raster.h"

namespace undine {

/// A level's ground on a grid, for water at one height. Both grids are NaN where the level has none.
struct LevelSurvey {
    GridFrame frame;
    Grid<float> heights;
    Grid<float> feet; ///< See WaterColumn.
};

/// A grid over a box, with square cells whose side is a power of two. A small change of the box leaves it as it is.
GridFrame surveyFrameOver(const Box& box);

/// A pile or a wall that stands between the nodes dries the nearest of them. Throws Cancelled.
LevelSurvey surveyLevel(const LevelGround& ground, const Waterline& waterline, double waterLevel,
                        const GridFrame& frame, Progress& progress);

} // namespace undine
