#pragma once

#include "core/base/Grid.h"

namespace undine {

/// The light under a tiling map of slopes, with a mean of 1. A slope of 1 moves a ray by `bend` of the tile.
Grid<float> causticNet(const Grid<glm::vec2>& slopes, double bend, int side);

} // namespace undine
