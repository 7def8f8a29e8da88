#pragma once

#include "core/formats/FloatImage.h"

#include <undine/water.hpp>

#include <span>

namespace undine {

/// The light under a tiling map of slopes, with a mean of 1. A slope of 1 moves a ray by `bend` of the tile.
Grid<float> causticNet(const Grid<glm::vec2>& slopes, double bend, int side);

/// The slopes of some waves on a tile: their cosine parts in xy and their sine parts in zw.
FloatImage standingSlopes(std::span<const Wave> waves, int side);

/// The one net that games get, under the longer half of the fine ripples.
Grid<float> stillCausticNet();

/// The foam's pattern with a quarter of that net in its alpha.
FloatImage withStillCaustics(FloatImage foam);

} // namespace undine
