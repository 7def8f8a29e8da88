#pragma once

#include "core/warnings/Warnings.h"

namespace undine {

std::vector<Warning> zoneWarningsOf(const Surface& surface);

} // namespace undine
