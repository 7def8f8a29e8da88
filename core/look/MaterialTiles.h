#pragma once

#include "core/formats/FloatImage.h"
#include "core/preset/GroundMaterials.h"

namespace undine {

// A material's tile has half its brightness against the mean in red, 0.5 + slope / 4 along x and y in green and blue,
// and its height about 0.5 in alpha.

FloatImage generatedTile(GroundMaterial::Index index, int side);

/// The same form, with a fractal noise for its brightness and another for its height.
FloatImage variationTile(int side);

/// From brightnesses and heights in any units. `relief` is the range of its heights, in sides of the tile.
FloatImage tileFromRelief(const Grid<glm::vec2>& tonesAndHeights, float relief);

} // namespace undine
