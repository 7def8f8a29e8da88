#pragma once

#include "core/warnings/Warnings.h"

namespace undine {

/// Of the bodies, the streams and the waterfalls.
std::vector<Warning> placedWarningsOf(const Surface& surface);

} // namespace undine
