#pragma once

#include "core/flow/Ledges.h"
#include "core/placed/Site.h"

namespace undine {

/// The shapes of a preset's bodies and waterfalls, and of the waterfalls of its solved rivers. A stream is cut at each
/// of its waterfalls, and its first part is the parent of the rest. A parent comes before its children, and no two have
/// the same name. `site` has the ground and the open water.
std::vector<Boundary> boundariesOf(const Preset& preset, const Site& site, const std::vector<Ledge>& riverLedges);

} // namespace undine
