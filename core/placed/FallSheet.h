#pragma once

#include "core/flow/Ledges.h"
#include "core/placed/Site.h"

namespace undine {

/// The speed at which water leaves a free overfall, for a discharge in m² a second. Its depth at the brink is 0.715 of
/// the critical depth (Rouse 1936).
double brinkSpeed(double dischargePerMetre);

/// The lip of a waterfall that was placed by hand.
Ledge ledgeOfFall(const Placed& fall, const Site& site);

/// Follows the middle of the sheet along its parabola, and down any rock that it strikes, to water or to level ground.
/// With `foot`, it falls freely to that height.
Boundary traceFall(const Ledge& ledge, const Site& site, std::optional<double> foot = {});

} // namespace undine
