#pragma once

#include "core/shore/ShoreGrid.h"

namespace undine {

/// Limits the summed sea to what the depth can carry, and adds the swash and the white water.
/// `arrivals` has an entry for each band.
void breakWaves(ShoreGrid& grid, const Seabed& seabed, const ShoreProblem& problem, const Inflow& inflow,
                const std::vector<Arrivals>& arrivals);

double swaySumOf(const BandedSea& sea);

/// The distance over which the sideways motion can come back from nothing without folding the surface.
double swayRecoveryDistance(const BandedSea& sea);

/// For each node, the most gain that the sideways motion may have there, and how much a gain of 1 could squeeze the
/// surface, with the shorter crests.
Grid<glm::vec2> swayBounds(const ShoreField::Values& values, const BandedSea& sea,
                           const std::function<bool(glm::ivec2)>& isAshore);

/// The gain within those bounds, on the widest grid, that changes too slowly to fold the surface itself.
Grid<float> settledSway(const Grid<glm::vec2>& bounds, const ShoreExtent& extent, const BandedSea& sea);

} // namespace undine
