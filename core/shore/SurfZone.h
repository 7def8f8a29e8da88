#pragma once

#include "core/shore/Eikonal.h"
#include "core/shore/ShoreSolver.h"

namespace undine {

/// Limits the summed sea to what the depth can carry, and adds the swash and the white water.
/// `arrivals` has an entry for each band.
void breakWaves(ShoreField::Values& values, const Seabed& seabed, const ShoreProblem& problem,
                const std::vector<Arrivals>& arrivals);

/// The distance over which the sideways motion can come back from nothing without folding the surface.
double swayRecoveryDistance(const BandedSea& sea);

/// Turns the sideways motion down wherever shorter crests, or a change in the motion itself, could fold the surface.
void limitSway(ShoreField::Values& values, const Seabed& seabed, const BandedSea& sea);

} // namespace undine
