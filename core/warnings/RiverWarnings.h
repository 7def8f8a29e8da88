#pragma once

#include "core/warnings/Warnings.h"

namespace undine {

/// Of the rivers that come to a rise which they cannot cut through. The preset must have a terrain.
std::vector<Warning> barrierWarningsOf(const Preset& preset);

/// Of the water that leaves by the terrain's edge where it was not meant to. The flow must be solved.
std::vector<Warning> edgeWarningsOf(const Surface& surface);

/// Of the lakes whose beds are invented. The preset must have a terrain.
std::vector<Warning> inventedBedNotesOf(const Preset& preset);

/// In quotes. `index` counts as `springsOf` does.
QString nameOfSpring(const Preset& preset, std::size_t index);

} // namespace undine
