#pragma once

#include "core/base/Geometry.h"

#include <vector>

namespace undine {

/// Keeps the ends, and then the point that is furthest from the line so far (Douglas and Peucker 1973), until none is
/// further than `tolerance` or there are `most`.
std::vector<glm::dvec3> simplifiedPath(const std::vector<glm::dvec3>& points, double tolerance, std::size_t most);
/// The same for a closed line that does not repeat its first point.
std::vector<glm::dvec3> simplifiedOutline(std::vector<glm::dvec3> points, double tolerance, std::size_t most);

/// The point of a segment that is nearest to another.
glm::dvec3 nearestOnSegment(const glm::dvec3& point, const glm::dvec3& from, const glm::dvec3& to);

/// In x and z.
double areaOfOutline(const std::vector<glm::dvec3>& points);
/// Whether two segments of a path, seen from above, cross each other.
bool crossesItself(const std::vector<glm::dvec3>& points);

} // namespace undine
