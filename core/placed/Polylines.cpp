#include "core/placed/Polylines.h"

#include <algorithm>

namespace undine {
namespace {

/// Twice the signed area of a triangle, seen from above.
double turnOf(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c)
{
    return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
}

} // namespace

glm::dvec3 nearestOnSegment(const glm::dvec3& point, const glm::dvec3& from, const glm::dvec3& to)
{
    const glm::dvec3 way = to - from;
    return from + way * std::clamp(glm::dot(point - from, way) / (glm::dot(way, way) + 1e-30), 0.0, 1.0);
}

std::vector<glm::dvec3> simplifiedPath(const std::vector<glm::dvec3>& points, double tolerance, std::size_t most)
{
    if (points.size() < 3)
        return points;
    std::vector<std::size_t> kept{0, points.size() - 1};
    while (kept.size() < most) {
        double furthest = tolerance;
        std::size_t found = 0;
        for (std::size_t span = 1; span < kept.size(); ++span) {
            for (std::size_t i = kept[span - 1] + 1; i < kept[span]; ++i) {
                const glm::dvec3 nearest = nearestOnSegment(points[i], points[kept[span - 1]], points[kept[span]]);
                if (const double distance = glm::distance(points[i], nearest); distance > furthest) {
                    furthest = distance;
                    found = i;
                }
            }
        }
        if (found == 0)
            break;
        kept.insert(std::ranges::upper_bound(kept, found), found);
    }
    std::vector<glm::dvec3> simple;
    simple.reserve(kept.size());
    for (const std::size_t index : kept)
        simple.push_back(points[index]);
    return simple;
}

std::vector<glm::dvec3> simplifiedOutline(std::vector<glm::dvec3> points, double tolerance, std::size_t most)
{
    // The first point is always kept, so it should be a corner.
    const auto diagonal = [](const glm::dvec3& point) { return point.x + point.z; };
    std::rotate(points.begin(), std::ranges::min_element(points, {}, diagonal), points.end());
    points.push_back(points.front());
    points = simplifiedPath(points, tolerance, most + 1);
    points.pop_back();
    return points;
}

double areaOfOutline(const std::vector<glm::dvec3>& points)
{
    double twice = 0;
    for (std::size_t i = 2; i < points.size(); ++i)
        twice += turnOf(points.front(), points[i - 1], points[i]);
    return std::abs(twice) / 2;
}

bool crossesItself(const std::vector<glm::dvec3>& points)
{
    const auto straddles = [&](std::size_t line, std::size_t other) {
        const auto sideOf = [&](std::size_t index) { return turnOf(points[line - 1], points[line], points[index]); };
        return sideOf(other - 1) * sideOf(other) < -1e-12;
    };
    for (std::size_t first = 1; first < points.size(); ++first) {
        for (std::size_t second = first + 2; second < points.size(); ++second) {
            if (straddles(first, second) && straddles(second, first))
                return true;
        }
    }
    return false;
}

} // namespace undine
