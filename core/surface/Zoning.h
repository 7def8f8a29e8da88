#pragma once

// Zones, paint and currents, for the sea and each body of a surface.

#include "core/surface/Surface.h"

namespace undine {

/// A preset's zones and paint as they act on one of its waters.
struct ZonePlan {
    /// `member` is the sea or one of its bodies. Those that do not reach a body are left out.
    ZonePlan(const Preset& preset, const Surface& member);

    std::vector<ZoneShape> shapes;
    std::vector<int> zoneOf; ///< For each shape, its index in the preset's zones, or -1 for a stroke.
    std::vector<int> heldStates;
    std::vector<Zone> whirlpools;
    Zones limits; ///< Only its measures of the waves count.
    // The zones that ask for more than a water can have:
    std::vector<int> withoutState;
    std::vector<int> withoutWhirlpool;
};

/// The part `zones` of a water with no map and no whirlpools. A game's zones need it to know the states and the groups.
std::vector<double> plainZoneNumbers(const Surface& surface);

/// Fills the zones of a surface and of its bodies, and its `currentsProblem`. `previous` only saves time.
void compileZones(Surface& surface, const Surface* previous);

SurfacePtr withCurrents(const Surface& surface, CurrentsPtr currents);

/// The sea as it is while a game has these zones.
SurfacePtr withLiveZones(Surface surface, const std::vector<Zone>& zones);

} // namespace undine
