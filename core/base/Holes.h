#pragma once

#include "core/base/Grid.h"
#include "core/base/Progress.h"

namespace undine {

/// Fills each NaN smoothly from the values round it. At least one value must be known.
void fillHoles(Grid<float>& values);
/// Throws Cancelled.
void fillHoles(Grid<float>& values, Progress& progress);

inline float meanOfNeighbours(const Grid<float>& values, glm::ivec2 at, int reach = 1)
{
    return (values.clamped(at + glm::ivec2(reach, 0)) + values.clamped(at - glm::ivec2(reach, 0)) +
            values.clamped(at + glm::ivec2(0, reach)) + values.clamped(at - glm::ivec2(0, reach))) /
           4;
}

} // namespace undine
