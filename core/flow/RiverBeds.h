#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// A smooth line through a river's points, with places at most `step` apart.
std::vector<glm::dvec2> courseOfRiver(const std::vector<glm::dvec2>& points, double step);

/// The preset's terrain, which it must have, with the beds of its rivers cut into the detail.
Terrain carvedTerrain(const Preset& preset);

/// Whether both would be carved alike.
bool haveSameGround(const Preset& one, const Preset& other);

} // namespace undine
