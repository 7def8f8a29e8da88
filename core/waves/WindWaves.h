#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

inline constexpr double mostSwayPerAmplitude = 2.5;

std::vector<Wave> windWaves(const Values& layer);
Wind windOf(const Values& layer);

/// One Gerstner or sine layer for each wave of a wind or noise layer. Together they make the same water.
std::vector<Layer> splitIntoLayers(const Layer& layer);

} // namespace undine
