#pragma once

#include "core/erosion/ErosionGrid.h"

namespace undine {

/// Cuts gullies and valleys, and leaves talus and fans. What reaches the sea is lost to it. Throws Cancelled.
void erodeByRain(ErosionGrid& ground, double amount, unsigned seed, Progress& progress, const HeightsWatcher& watcher);

/// Fills each hollow that has no outlet, unless it is protected.
void fillDepressions(ErosionGrid& ground);

} // namespace undine
