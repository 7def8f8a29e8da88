#pragma once

#include "core/flow/InlandNodes.h"

namespace undine {

/// Gives the nodes their waves, white water, colours and wet banks. Throws Cancelled.
void addInlandLook(InlandNodes& inland, const InlandPlan& plan, const Progress& progress);

} // namespace undine
