#pragma once

#include "core/look/GroundMap.h"
#include "core/surface/Surface.h"

namespace undine {

/// Metres. No shore line reaches farther.
inline constexpr float farthestFromCoast = 256;

/// Gives the map each node's horizontal distance from the waterline of the sea, lakes and rivers, which is negative on
/// land. The four channels are for four sea levels, evenly from the lowest that the weather brings to the highest.
void addCoast(GroundMap& map, const Surface& surface);

} // namespace undine
