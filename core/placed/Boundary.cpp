#include "core/placed/Boundary.h"

#include "core/placed/Polylines.h"
#include "core/preset/PlacedParams.h"

namespace undine {

Boundary::Boundary(unsigned kind, double restLevel) : level(restLevel)
{
    numbers[layout::boundary::kind] = kind;
    numbers[layout::boundary::fade] = 1;
    numbers[layout::boundary::parent] = -1;
}

Boundary Boundary::ofOutline(const Placed& outline)
{
    Boundary boundary(layout::boundaryKind::outline, outline.values.number(body::level));
    boundary.numbers[layout::boundary::depth] = outline.values.number(body::depth);
    boundary.numbers[layout::boundary::replacesSea] = outline.values.flag(body::replacesSea) ? 1 : 0;
    constexpr std::size_t most = layout::boundary::mostPoints;
    std::vector<glm::dvec3> corners = outline.points;
    if (corners.size() > most)
        corners = simplifiedOutline(corners, 0, most);
    corners.resize(std::max<std::size_t>(corners.size(), 3), corners.front());
    for (const glm::dvec3& corner : corners)
        boundary.addPoint({corner.x, 0, corner.z});
    return boundary;
}

WaterBounds Boundary::view() const
{
    WaterBounds bounds;
    detail::readBounds(bounds, numbers.data(), points.data(), count());
    return bounds;
}

Box Boundary::box() const
{
    const WaterBounds bounds = view();
    return {toGlm(bounds.low) + glm::dvec3(0, level, 0), toGlm(bounds.high) + glm::dvec3(0, level, 0)};
}

std::optional<double> Boundary::levelAt(const glm::dvec2& place) const
{
    const WaterBounds bounds = view();
    if (!detail::hasEdge(bounds))
        return std::nullopt;
    const BoundsSpot spot = detail::boundsSpotAt(bounds, {place.x, place.y});
    return spot.edge >= 0 ? std::optional(level + spot.lift) : std::nullopt;
}

} // namespace undine
