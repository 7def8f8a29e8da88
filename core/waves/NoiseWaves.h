#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

/// Band-limited noise as sines that travel every way. It has the variance of one sine of the layer's amplitude.
std::vector<Wave> noiseWaves(const Values& layer);

} // namespace undine
