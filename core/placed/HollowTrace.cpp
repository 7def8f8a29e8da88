#include "core/placed/HollowTrace.h"

#include "core/base/Grid.h"
#include "core/placed/Polylines.h"

namespace undine {
namespace {

constexpr std::array<glm::ivec2, 4> compass{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// The nodes of a level grid that water reaches from its middle. Rays find the walls between nodes, so that a thin wall
/// holds water on any grid.
class LevelFill {
public:
    LevelFill(const Site& site, const glm::dvec3& start, double radius, int halfCells)
        : m_site(site), m_start(start), m_cell(radius / halfCells), m_half(halfCells),
          m_isWet(glm::ivec2(2 * halfCells + 1)), m_walls(2 * m_isWet.size().x)
    {
        std::vector<glm::ivec2> open{glm::ivec2(m_half)};
        m_isWet[open.front()] = 1;
        while (!open.empty() && !leaks()) {
            const glm::ivec2 node = open.back();
            open.pop_back();
            m_reach = std::max({m_reach, std::abs(node.x - m_half), std::abs(node.y - m_half)});
            for (const glm::ivec2 way : compass) {
                if (m_isWet.contains(node + way) && !m_isWet[node + way] && !wallAfter(node, way) &&
                    !m_site.isUnderTerrain(placeOf(node + way))) {
                    m_isWet[node + way] = 1;
                    open.push_back(node + way);
                }
            }
        }
    }

    bool leaks() const { return m_reach == m_half; }
    /// From the start to the furthest wet node, along an axis.
    double reach() const { return m_reach * m_cell; }
    double cell() const { return m_cell; }

    /// Follows the outer edge of the wet nodes. It must not leak.
    std::vector<glm::dvec3> outline()
    {
        glm::ivec2 first(m_half);
        m_isWet.region().forEach([&](glm::ivec2 node) { first = m_isWet[node] && node.x > first.x ? node : first; });
        std::vector<glm::dvec3> points;
        glm::ivec2 node = first;
        int side = 0;
        do {
            const glm::ivec2 outward = compass[side];
            const glm::ivec2 onward = compass[(side + 1) % 4];
            points.push_back(placeOf(node) + armToShore(node, outward));
            if (!m_isWet[node + onward]) {
                if (wallAfter(node, outward) && wallAfter(node, onward))
                    points.push_back(points.back() + armToShore(node, onward));
                side = (side + 1) % 4;
            } else if (m_isWet[node + onward + outward]) {
                node += onward + outward;
                side = (side + 3) % 4;
            } else {
                node += onward;
            }
        } while (node != first || side != 0);
        return points;
    }

    double lowestFloor() const
    {
        constexpr int stride = 4;
        double lowest = m_start.y;
        m_isWet.region().forEach([&](glm::ivec2 node) {
            if (m_isWet[node] && (node - m_half) % stride == glm::ivec2(0))
                lowest = std::min(lowest, m_site.groundBelow(placeOf(node)).value_or(lowest));
        });
        return lowest;
    }

private:
    glm::dvec3 placeOf(glm::ivec2 node) const { return m_start + atHeight(glm::dvec2(node - m_half) * m_cell, 0); }

    /// How far the first wall is on the way to the next node.
    std::optional<double> wallAfter(glm::ivec2 node, glm::ivec2 way)
    {
        const int axis = way.x != 0 ? 0 : 1;
        std::optional<std::vector<double>>& walls = m_walls[2 * node[1 - axis] + axis];
        if (!walls)
            walls = m_site.wallsAlong({placeOf(node - glm::abs(way) * node[axis]), atHeight(glm::abs(way), 0)});
        const double here = node[axis] * m_cell;
        const auto next = std::ranges::lower_bound(*walls, here);
        if (next == (way[axis] > 0 ? walls->end() : walls->begin()))
            return std::nullopt;
        const double distance = way[axis] > 0 ? *next - here : here - *std::prev(next);
        return distance <= m_cell ? std::optional(distance) : std::nullopt;
    }

    /// It goes a little past the wall or the bank, so that simplifying the outline leaves no gap.
    glm::dvec3 armToShore(glm::ivec2 node, glm::ivec2 way)
    {
        const std::optional<double> wall = wallAfter(node, way);
        return atHeight(way, 0) * (wall ? *wall + 0.7 * m_cell : 3 * m_cell);
    }

    const Site& m_site;
    glm::dvec3 m_start;
    double m_cell;
    int m_half;
    int m_reach = 0;
    Grid<unsigned char> m_isWet;
    std::vector<std::optional<std::vector<double>>> m_walls; ///< Along each row and each column, once asked for.
};

/// How far water at the height of a point spreads, or nothing if it runs off.
std::optional<double> spreadOf(const Site& site, const glm::dvec3& start)
{
    constexpr int halfCells = 40;
    constexpr double growth = 2.5;
    constexpr int tries = 8; // from 2 m to 1.2 km
    double radius = 2;
    for (int attempt = 0; attempt < tries; ++attempt, radius *= growth) {
        const LevelFill fill(site, start, radius, halfCells);
        if (fill.leaks())
            continue;
        // Larger cells may miss a gap that the smaller ones ran out by.
        const bool hasMissedGap = attempt > 0 && fill.reach() + fill.cell() < radius / growth;
        return hasMissedGap ? std::nullopt : std::optional(fill.reach() + 2 * fill.cell());
    }
    return std::nullopt;
}

/// The greatest depth over a point of the floor at which the water is held, up to `most`. Water that suddenly spreads
/// much further has spilled into another hollow.
double depthHeld(const Site& site, const glm::dvec3& floor, double most)
{
    constexpr double greatestGrowth = 3;
    double widest = infinity;
    const auto holds = [&](double depth) {
        const std::optional<double> spread = spreadOf(site, floor + glm::dvec3(0, depth, 0));
        if (!spread || *spread > widest)
            return false;
        widest = greatestGrowth * *spread + 1;
        return true;
    };
    Range depths{0, std::min(0.04, most)};
    while (holds(depths.high)) {
        if (depths.high == most)
            return most;
        depths = {depths.high, std::min(2 * depths.high, most)};
    }
    for (int halving = 0; halving < 6 && depths.low > 0; ++halving) {
        const double middle = (depths.low + depths.high) / 2;
        (holds(middle) ? depths.low : depths.high) = middle;
    }
    return depths.low;
}

} // namespace

std::optional<TracedHollow> traceHollow(const Site& site, const glm::dvec3& floor)
{
    constexpr double deepest = 200;
    constexpr double clearance = 0.03; // of the floor itself
    const std::vector<double> above = site.wallsAlong({floor, {0, 1, 0}});
    const auto ceiling = std::ranges::upper_bound(above, clearance);
    const double most = ceiling == above.end() ? deepest : 0.95 * *ceiling;
    const double held = depthHeld(site, floor, most);
    const double depth = held == most ? held / 3 : std::max(0.85 * held, held - 0.5);
    const double level = std::ceil(100 * (floor.y + depth)) / 100;
    const glm::dvec3 start = atHeight(flat(floor), level);
    const std::optional<double> spread = held > 0 ? spreadOf(site, start) : std::nullopt;
    if (!spread)
        return std::nullopt;
    constexpr int halfCells = 200;
    constexpr std::size_t mostCorners = 64;
    LevelFill fill(site, start, 1.1 * *spread, halfCells);
    if (fill.leaks())
        return std::nullopt;
    std::vector<glm::dvec3> outline = simplifiedOutline(fill.outline(), 0.9 * fill.cell(), mostCorners);
    for (glm::dvec3& corner : outline)
        corner = atHeight(glm::round(flat(corner) * 1000.0) / 1000.0, 0);
    if (outline.size() < 3)
        return std::nullopt;
    return TracedHollow{outline, level, std::ceil(100 * (level - fill.lowestFloor())) / 100 + 0.05};
}

} // namespace undine
