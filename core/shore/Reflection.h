#pragma once

#include "core/shore/Seabed.h"
#include "core/shore/ShoreField.h"

namespace undine {

/// Adds to the strongest bands what steep shores send back. A reflected wave has its band's frequency, so the sum of
/// the two is again one gain and one phase at each node, and it costs a game nothing. Throws Cancelled.
void addReflections(ShoreField::Values& values, const Seabed& seabed, const ShoreProblem& problem,
                    const Progress& progress);

} // namespace undine
