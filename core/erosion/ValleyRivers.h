#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// Adds a river to each of the largest valleys that reach the sea or a lake and have none yet, up to `count`. The
/// preset must have a terrain. Returns how many it added.
int addValleyRivers(Preset& preset, int count);

} // namespace undine
