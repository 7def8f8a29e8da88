#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

// The waves that no sum draws, by FFT (Tessendorf, "Simulating Ocean Water", 2001). The tail of a wind's spectrum has
// the same slope in every octave, so one tile of two octaves serves at every size. Cascade n is that tile with a side
// of 4ⁿ m; shaders/surface/cascades.glsl reads them.

inline constexpr int cascadeCount = 7;
/// Those that may hold waves shorter than the table's. The others only stand in for its waves far off.
inline constexpr int shortCascadeCount = 4;
inline constexpr int cascadeTexels = 256;
inline constexpr int fewestCascadeCrests = 16;
inline constexpr int mostCascadeCrests = 64;

/// Cox and Munk, "Measurement of the Roughness of the Sea Surface from Photographs of the Sun's Glitter", 1954.
inline double measuredSlopeVariance(double windSpeed)
{
    return 0.003 + 0.00512 * windSpeed;
}

/// Monahan and O'Muircheartaigh, "Optimal Power-Law Description of Oceanic Whitecap Coverage", 1980.
inline double measuredWhitecapCover(double windSpeed)
{
    return 3.84e-6 * std::pow(windSpeed, 3.41);
}

bool hasCascades(const Values& look);

/// The mean square slope in each cascade.
struct CascadeSlopes {
    std::array<double, 8> ofTable{}; ///< Without its leading waves, which are summed.
    std::array<double, shortCascadeCount> shorter{};
};

CascadeSlopes cascadeSlopesOf(const WaveTable& table, const Values& look);

/// The shaders slide the tile at its waves' group velocity, and turn their phase. These are the tiles and the turns in
/// a second for the largest cascade; each smaller one is twice as quick.
glm::dvec2 cascadeRatesOf(const Values& look);

/// The slopes along and across the wind, as cosine parts in red and green and sine parts in blue and alpha. Their mean
/// square is 1, and a byte is 127.5 + 42.5 · slope. At time 0 every cascade is the same, which is the frame that is
/// baked. Later it holds what the sliding and turning leave out of each wave's motion.
std::vector<unsigned char> cascadeTile(int cascade = 0, double time = 0, const Values& look = {});

} // namespace undine
