#pragma once

#include "core/base/Progress.h"
#include "core/param/Param.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// The exact ground. Beyond a ragged outline it continues at the outline's heights.
Grid<float> sampleGround(const CompiledTerrain& terrain, const GridFrame& frame, Progress& progress);

/// The heights for the lowest and highest code: the samples' own, rounded outward.
Range codedRangeOf(const Grid<float>& heights);

/// Rounds to a power of two that is at most 1/32768 of the range. Floats compress far better without their last bits.
void roundToSixteenBits(Grid<float>& heights);

/// 16 bits, little-endian.
QByteArray encodeR16(const Grid<float>& heights, Range range);
QByteArray encodePng16(const Grid<float>& heights, Range range);

} // namespace undine
