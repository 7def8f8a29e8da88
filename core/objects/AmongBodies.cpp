#include "core/objects/AmongBodies.h"

namespace undine {

const Surface* AmongBodies::waterRound(const Body& body, double size, double time) const
{
    const auto member = m_waters.find(body.position - Vec3{0, size / 2, 0}, time, size / 2);
    return member ? &m_waters.surfaceOf(*member) : nullptr;
}

void AmongBodies::keepWithinWalls(Body& body, double size, const Surface& water) const
{
    if (!detail::hasEdge(water.bounds))
        return;
    const BoundsSpot spot = detail::boundsSpotAt(water.bounds, detail::flatPart(body.position));
    const Vec3 outward{-spot.inward.x, 0, -spot.inward.z};
    const double speed = dot(body.velocity, outward);
    if (spot.edge > size || speed <= 0)
        return;
    const glm::dvec3 atWaterline = atHeight(flat(toGlm(body.position)), water.seaLevel + spot.lift + 0.01);
    const std::vector<double> walls = m_site.wallsAlong({atWaterline, toGlm(outward)});
    if (std::ranges::any_of(walls, [&](double distance) { return distance >= 0 && distance < size / 2; }))
        body.velocity += outward * (-1.3 * speed);
}

void AmongBodies::pushByFalls(Body& body, const Hull& hull, double submerged, double seconds) const
{
    detail::Floater floater;
    floater.hull = hull;
    floater.body = body;
    floater.origin = body.position;
    floater.submerged = submerged;
    detail::measureHull(floater);
    m_waters.addFallForces(floater, 1, seconds);
    body.velocity += floater.force * seconds;
}

} // namespace undine
