#pragma once

#include <undine/vec.hpp>

#include <glm/glm.hpp>

#include <algorithm>
#include <limits>
#include <optional>

namespace undine {

inline constexpr double gravity = 9.81;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline glm::dvec3 toGlm(Vec3 v)
{
    return {v.x, v.y, v.z};
}

inline Vec3 fromGlm(const glm::dvec3& v)
{
    return {v.x, v.y, v.z};
}

inline glm::dvec2 flat(const glm::dvec3& v)
{
    return {v.x, v.z};
}

inline glm::dvec3 atHeight(const glm::dvec2& v, double y)
{
    return {v.x, y, v.y};
}

/// The unit vector in (x, z) that is `degrees` from +X toward +Z.
inline glm::dvec2 headingOf(double degrees)
{
    return {std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees))};
}

/// The inverse of headingOf, from 0 to 360.
inline double degreesOf(const glm::dvec2& heading)
{
    return glm::mod(glm::degrees(std::atan2(heading.y, heading.x)), 360.0);
}

struct Box {
    glm::dvec3 low{infinity};
    glm::dvec3 high{-infinity};

    void add(const glm::dvec3& point)
    {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    void add(const Box& other)
    {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }
    bool empty() const { return low.x > high.x; }
    glm::dvec3 center() const { return (low + high) / 2.0; }
    glm::dvec3 size() const { return high - low; }
    /// In the level plane at this height.
    Box mirroredIn(double y) const { return {{low.x, 2 * y - high.y, low.z}, {high.x, 2 * y - low.y, high.z}}; }
};

/// A square on the level, at a height of 0.
inline Box squareAround(const glm::dvec2& center, double reach)
{
    return {atHeight(center - reach, 0), atHeight(center + reach, 0)};
}

/// Seen from above.
inline bool overlapInPlan(const Box& a, const Box& b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.z <= b.high.z && b.low.z <= a.high.z;
}

struct Ray {
    glm::dvec3 origin{0};
    glm::dvec3 direction{0, -1, 0}; ///< Of unit length.

    glm::dvec3 at(double distance) const { return origin + direction * distance; }

    std::optional<glm::dvec3> hitPlane(const glm::dvec3& point, const glm::dvec3& normal) const
    {
        const double distance = glm::dot(point - origin, normal) / glm::dot(direction, normal);
        return std::isfinite(distance) && distance > 0 ? std::optional(at(distance)) : std::nullopt;
    }
    std::optional<glm::dvec3> hitLevel(double y) const { return hitPlane({0, y, 0}, {0, 1, 0}); }

    /// The distances at which it enters and leaves a box. The first is the greater if it misses.
    glm::dvec2 spanIn(const Box& box) const
    {
        constexpr double slack = 1e-3;
        const glm::dvec3 a = (box.low - slack - origin) / direction;
        const glm::dvec3 b = (box.high + slack - origin) / direction;
        const glm::dvec3 entry = glm::min(a, b);
        const glm::dvec3 exit = glm::max(a, b);
        return {std::max({entry.x, entry.y, entry.z, 0.0}), std::min({exit.x, exit.y, exit.z})};
    }
};

/// A rectangle of grid nodes, both corners included.
struct Region {
    glm::ivec2 first{std::numeric_limits<int>::max()};
    glm::ivec2 last{std::numeric_limits<int>::min()};

    static Region whole(glm::ivec2 size) { return {{0, 0}, size - 1}; }
    bool empty() const { return first.x > last.x || first.y > last.y; }
    void add(const Region& other)
    {
        if (other.empty())
            return;
        first = glm::min(first, other.first);
        last = glm::max(last, other.last);
    }
    Region clipped(const Region& other) const { return {glm::max(first, other.first), glm::min(last, other.last)}; }
    Region grown(int nodes) const { return empty() ? *this : Region{first - nodes, last + nodes}; }

    template <typename Visit>
    void forEach(const Visit& visit) const
    {
        for (int row = first.y; row <= last.y; ++row) {
            for (int column = first.x; column <= last.x; ++column)
                visit(glm::ivec2(column, row));
        }
    }
};

} // namespace undine
