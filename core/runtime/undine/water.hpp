// The surface that the wave table defines.
#ifndef UNDINE_WATER_HPP
#define UNDINE_WATER_HPP

#include "moment.hpp"
#include "portable/ray.hpp"
#include "zones.hpp"

namespace undine {

/// The motion of the water whose rest position is `rest`. For the water above a world point, see query.hpp.
inline Motion motionAt(const Water& water, Vec2 rest, double time)
{
    if (water.weather)
        return motionAt(Moment(water, time).water(), rest, time);
    if (!water.zones.isPresent)
        return detail::seaMotion(water, rest, time);
    detail::Zoning zoning;
    detail::Displacement moved;
    detail::displaceInZones(moved, zoning, water, rest, time, false);
    return detail::zonedMotion(moved, water, time);
}

} // namespace undine

#endif
