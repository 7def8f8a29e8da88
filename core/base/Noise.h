#pragma once

#include "core/base/Geometry.h"

namespace undine {

/// Perlin's gradient noise, about -1..1, with one cell to a unit. It repeats every `period` cells.
float perlinNoise(glm::vec2 at, int period, unsigned seed);

/// Octaves of it, each twice as fine and `gain` times as strong as the last.
float fractalNoise(glm::vec2 at, int period, unsigned seed, int octaves, float gain = 0.5F);

/// Worley's cellular noise: the distances to the nearest and second nearest of one point in each cell.
glm::vec2 worleyDistances(glm::vec2 at, int period, unsigned seed);

/// A period for noise that need not tile.
inline constexpr int untiled = 1 << 12;

/// Fractal noise at any place in the world, with bumps of about this size.
inline float worldNoise(const glm::dvec2& place, double size, unsigned seed, int octaves)
{
    return fractalNoise(glm::mod(place / size + 100.37, 1.0 * untiled), untiled, seed, octaves);
}

} // namespace undine
