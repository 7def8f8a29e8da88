#pragma once

#include "core/surface/Surface.h"
#include "render/scene/Overlay.h"

namespace undine {

/// Streaks that run with the currents round the camera's target. Their length follows the speed.
void drawCurrentStreaks(Overlay& overlay, const Surface& surface, double time);

} // namespace undine
