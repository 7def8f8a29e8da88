#pragma once

#include "core/base/Filters.h"
#include "core/terrain/Raster.h"

namespace undine {

/// The ground that erosion works on. All its grids have the frame's size.
struct ErosionGrid {
    GridFrame frame;
    Grid<float> heights{};       ///< Above sea level.
    Grid<float> protection{};    ///< From 0 to 1. At 1 the ground does not change.
    Grid<float> deposits{};      ///< As the terrain's map of deposits has them.
    Grid<unsigned char> lakes{}; ///< 1 under a lake, which takes the rain as the sea does.

    double cell() const { return std::sqrt(frame.cell().x * frame.cell().y); }
    double longerSide() const { return std::max(frame.high.x - frame.low.x, frame.high.y - frame.low.y); }
};

/// Is given a function that makes the heights as they are so far, which it need not call.
using HeightsWatcher = std::function<void(const std::function<Grid<float>()>&)>;

inline constexpr std::array<glm::ivec2, 8> eightNeighbours{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

/// In cells.
inline float lengthOfStep(glm::ivec2 step)
{
    return step.x != 0 && step.y != 0 ? 1.41421356F : 1.0F;
}

} // namespace undine
