#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

std::vector<Wave> windWaves(const Values& layer);

/// One Gerstner or sine layer for each wave of a wind or noise layer. Together they make the same water.
std::vector<Layer> splitIntoLayers(const Layer& layer);

} // namespace undine
