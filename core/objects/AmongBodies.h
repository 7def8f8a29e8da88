#pragma once

#include "core/surface/Bodies.h"

namespace undine {

/// What a floating object meets in a preset that has placed water: the right water, floors, walls and waterfalls.
class AmongBodies {
public:
    /// `surface` must outlive this.
    explicit AmongBodies(const Surface& surface) : m_waters(surface), m_site(siteOf(surface)) {}

    /// The highest at a place, or null.
    const Surface* highestAt(const glm::dvec2& place, double time) const { return m_waters.at(place, {}, time); }
    /// The water that an object is in or above, or null.
    const Surface* waterRound(const Body& body, double size, double time) const;
    /// Minus infinity where there is none.
    double groundBelow(const glm::dvec3& point) const { return m_site.groundBelow(point).value_or(-infinity); }
    /// Stops an object at a wall that stands at the edge of its water.
    void keepWithinWalls(Body& body, double size, const Surface& water) const;
    void pushByFalls(Body& body, const Hull& hull, double submerged, double seconds) const;

private:
    SurfaceWaters m_waters;
    Site m_site;
};

} // namespace undine
