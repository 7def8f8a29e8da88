#pragma once

#include "core/export/GameMesh.h"
#include "core/terrain/Relief.h"

namespace undine {

/// About `vertexCount` of a relief's nodes as a mesh without cracks, with heights above sea level. The waterline is
/// served first, and the deep seabed last.
GameMesh thinnedLand(const Relief& relief, double seaLevel, int vertexCount);

} // namespace undine
