#pragma once

#include "core/formats/FloatImage.h"

namespace undine {

// Tiling textures. All values run from 0 to 1.

/// Red orders the pixels by how soon foam covers them, evenly from 0 to 1. Green is fine bubbles, blue is broad noise.
FloatImage foamPattern();
/// The same, with red taken from the brightness of the user's image.
FloatImage foamPatternFrom(const FloatImage& image);

/// Red is the image's brightness times its alpha.
FloatImage surfacePatternFrom(FloatImage image);

/// Interpolated across its edges.
FloatImage stretchedTile(const FloatImage& tile, int side);

/// Red is fractal noise and green and blue its slope. Alpha is another, cracked noise for rock.
FloatImage groundPattern();

// Slope maps hold 0.5 + slope / (2 · slopeMapRange) for x in red and for z in green.
inline constexpr float slopeMapRange = 2;
FloatImage perlinSlopeMap(unsigned seed);
FloatImage worleySlopeMap(unsigned seed);
/// The first row of the normal map lies at -Z.
FloatImage slopeMapFrom(const FloatImage& normalMap, bool greenPointsUp);

} // namespace undine
