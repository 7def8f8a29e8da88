#pragma once

#include "core/warnings/Warnings.h"

namespace undine {

/// Those that need the solved flow come only once it is final.
std::vector<Warning> flowWarningsOf(const Surface& surface);

} // namespace undine
