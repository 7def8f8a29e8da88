// The first place where a ray meets the water.
#ifndef UNDINE_RAYCAST_HPP
#define UNDINE_RAYCAST_HPP

#include "query.hpp"

#include <optional>

namespace undine {

struct RayHit {
    double distance = 0;
    Vec3 position;
    Vec3 normal;
};

/// Works from above and below. `direction` may have any length; distances are in metres. A ray may pass a crest that
/// it only clips: over less than a sixteenth of the shortest wavelength, or a thousandth of its way among the waves.
inline std::optional<RayHit> raycast(const Water& water, Vec3 origin, Vec3 direction, double time,
                                     double maxDistance = 10000)
{
    if (!(length(direction) > 0))
        return std::nullopt;
    const Moment now(water, time);
    const Vec3 way = normalized(direction);
    double distance = 0;
    for (int crossing = 0; crossing < detail::mostRayCrossings; ++crossing) {
        distance = detail::findCrossing(now.water(), origin, way, time, distance, maxDistance);
        if (std::isinf(distance))
            break;
        const Vec3 position = origin + way * distance;
        if (detail::isWithinBounds(now.water(), position))
            return RayHit{distance, position, sample(now.water(), position.x, position.z, time).normal};
        distance += detail::rayRestart;
    }
    return std::nullopt;
}

} // namespace undine

#endif
