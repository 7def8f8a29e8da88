#pragma once

#include "core/flow/RiverProfile.h"

namespace undine {

/// Of one of the preset's rivers, over its terrain, which it must have.
RiverProfile profileOf(const Preset& preset, const River& one);

/// The preset's terrain, which it must have, with the beds of its rivers and its lakes on flats cut into the detail.
Terrain carvedTerrain(const Preset& preset);

/// Whether both would be carved alike.
bool haveSameGround(const Preset& one, const Preset& other);

} // namespace undine
