#include "core/placed/Site.h"

namespace undine {

void Site::setOpenWater(const Water& water, double swing)
{
    m_open = water;
    m_swing = swing;
}

void Site::addBody(const Boundary& boundary)
{
    m_bodies.push_back({&boundary, boundary.view()});
}

std::vector<double> Site::wallsAlong(const Ray& line) const
{
    std::vector<undine::Level::Hit> hits;
    if (m_level)
        m_level->level().castLine(line, m_level->solid(), hits);
    std::vector<double> distances;
    distances.reserve(hits.size());
    for (const undine::Level::Hit& hit : hits)
        distances.push_back(hit.distance);
    std::ranges::sort(distances);
    return distances;
}

bool Site::isUnderTerrain(const glm::dvec3& point) const
{
    return m_terrain && m_terrain->covers(flat(point)) && m_terrain->heightAt(flat(point)) > point.y;
}

std::optional<double> Site::groundBelow(const glm::dvec3& point) const
{
    double highest = -infinity;
    if (m_terrain && m_terrain->covers(flat(point)) && !isUnderTerrain(point))
        highest = m_terrain->heightAt(flat(point));
    const std::vector<double> drops = wallsAlong({point, {0, -1, 0}});
    if (const auto first = std::ranges::lower_bound(drops, 0.0); first != drops.end())
        highest = std::max(highest, point.y - *first);
    return std::isinf(highest) ? std::nullopt : std::optional(highest);
}

std::optional<Site::Level> Site::waterBelow(const glm::dvec3& point, const Boundary* except) const
{
    constexpr double bodySwing = 0.5;
    constexpr double steepestPool = 0.6; // a river that is steeper is itself falling
    const Vec2 place{point.x, point.z};
    std::optional<Level> highest;
    const auto consider = [&](const Level& level) {
        if (level.height <= point.y && (!highest || level.height > highest->height))
            highest = level;
    };
    double replacesAbove = infinity;
    for (const auto& [boundary, bounds] : m_bodies) {
        const bool isNear =
            place.x >= bounds.low.x && place.x <= bounds.high.x && place.z >= bounds.low.z && place.z <= bounds.high.z;
        if (!isNear || boundary == except)
            continue;
        const BoundsSpot spot = detail::boundsSpotAt(bounds, place);
        if (spot.edge < 0)
            continue;
        consider({boundary->level + spot.lift, bodySwing});
        const Water water{.seaLevel = boundary->level, .bounds = bounds};
        replacesAbove = std::min(replacesAbove, detail::replacesSeaAbove(water));
    }
    if (!m_open || replacesAbove < m_open->seaLevel || !detail::isWithinBounds(*m_open, fromGlm(point)))
        return highest;
    const Inland inland = inlandAt(m_open->flow, place, m_open->seaLevel, std::nullopt);
    const double height = m_open->seaLevel + inland.lift;
    if (detail::lengthFlat(inland.slope) < steepestPool && !isUnderTerrain(atHeight(flat(point), height)))
        consider({height, inland.ownShare > 0.5 ? bodySwing : m_swing});
    return highest;
}

} // namespace undine
