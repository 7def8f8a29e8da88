// The bounds of water that does not reach the horizon: an outline, a stream's path, or a waterfall.
// shaders/surface/bounds.glsl is the same for the GPU.
#ifndef UNDINE_PORTABLE_BOUNDS_HPP
#define UNDINE_PORTABLE_BOUNDS_HPP

#include "arguments.hpp"
#include "filters.hpp"

namespace undine {

/// A view of a package's parts `boundary` and `boundaryPoints`. It owns nothing. Heights are above the water's level.
struct WaterBounds {
    int kind = layout::boundaryKind::open;
    const double* numbers = nullptr;
    const double* points = nullptr;
    int count = 0;
    double depth = 0; ///< From the surface down to the floor.
    double fade = 1;  ///< The waves grow to their full height over this distance from the edge.
    double width = 0;
    Vec3 low; ///< The corners of a box round the surface.
    Vec3 high;
    double steepest = 0; ///< The greatest slope of a stream.
};

/// What the bounds say of one place.
struct BoundsSpot {
    double edge = 0; ///< The distance to the edge. It is negative outside.
    Vec2 inward;     ///< The gradient of that distance.
    double lift = 0; ///< Of a stream's surface at rest, above the water's level.
    Vec2 slope;
    Vec2 current;
    double cover = 1; ///< It falls to 0 where a stream fades into the water that it joins.
};

namespace detail {

inline constexpr int stripColumns = layout::strip::columns;
inline constexpr int outlineCells = layout::strip::outlineCells;
inline constexpr int fallColumns = layout::strip::fallColumns;
inline constexpr int fallRows = layout::strip::fallRows;
inline constexpr int puffColumns = layout::strip::puffColumns;

/// Whether the water is an outline or a stream.
inline bool hasEdge(const WaterBounds& bounds)
{
    return bounds.kind == layout::boundaryKind::outline || bounds.kind == layout::boundaryKind::stream;
}

/// Whether it has a box: it is an outline, a stream or a waterfall.
inline bool isBoxed(const WaterBounds& bounds)
{
    return hasEdge(bounds) || bounds.kind == layout::boundaryKind::fall;
}

/// Whether it is an outline that an even grid can draw, in place of the sea's rings.
inline bool isSmallOutline(const WaterBounds& bounds)
{
    const double span = std::fmax(bounds.high.x - bounds.low.x, bounds.high.z - bounds.low.z);
    return bounds.kind == layout::boundaryKind::outline && span <= layout::strip::outlineSpan;
}

inline double pointNumber(const WaterBounds& bounds, int index, int field)
{
    return bounds.points[index * static_cast<int>(layout::boundaryPoint::size) + field];
}

inline Vec3 boundsPoint(const WaterBounds& bounds, int index)
{
    const int first = index * static_cast<int>(layout::boundaryPoint::size);
    return {bounds.points[first + layout::boundaryPoint::x], bounds.points[first + layout::boundaryPoint::y],
            bounds.points[first + layout::boundaryPoint::z]};
}

/// It bisects the bend at a stream's point, and is as long as the mitre there.
inline Vec2 streamTangent(const WaterBounds& bounds, int index)
{
    const int first = index * static_cast<int>(layout::boundaryPoint::size);
    return {bounds.points[first + layout::boundaryPoint::tangentX],
            bounds.points[first + layout::boundaryPoint::tangentZ]};
}

/// The cells of a stream's mesh along its length.
inline int streamRows(const WaterBounds& bounds)
{
    return static_cast<int>(pointNumber(bounds, bounds.count - 1, layout::boundaryPoint::row));
}

/// How many corners the edge has. A stream's runs down one bank and back up the other.
inline int cornerCount(const WaterBounds& bounds)
{
    return bounds.kind == layout::boundaryKind::stream ? 2 * bounds.count : bounds.count;
}

inline Vec3 boundsCorner(const WaterBounds& bounds, int corner)
{
    if (bounds.kind != layout::boundaryKind::stream)
        return boundsPoint(bounds, corner);
    const int index = corner < bounds.count ? corner : 2 * bounds.count - 1 - corner;
    const double across = (corner < bounds.count ? 0.5 : -0.5) * bounds.width;
    const Vec3 middle = boundsPoint(bounds, index);
    const Vec2 tangent = streamTangent(bounds, index);
    return middle + Vec3{-tangent.z * across, 0, tangent.x * across};
}

/// A point of a waterfall's sheet: `along` its lip from 0 to 1, `ahead` of the lip and `drop` below it.
inline Vec3 sheetPoint(const WaterBounds& bounds, double along, double ahead, double drop)
{
    namespace field = layout::boundary;
    const double* numbers = bounds.numbers;
    const Vec3 first{numbers[field::lipX], numbers[field::lipY], numbers[field::lipZ]};
    const Vec3 last{numbers[field::lipEndX], numbers[field::lipEndY], numbers[field::lipEndZ]};
    const Vec3 fallen{numbers[field::headingX] * ahead, -drop, numbers[field::headingZ] * ahead};
    return first + (last - first) * along + fallen;
}

/// The radius of the white water where a fall comes down at a speed. It grows with the momentum that arrives.
inline double plungeRadius(const WaterBounds& fall, double speed)
{
    return 0.25 + 0.8 * std::sqrt(fall.numbers[layout::boundary::discharge] * speed);
}

inline void growBounds(WaterBounds& bounds, Vec3 point, double margin)
{
    const Vec3 low = bounds.low;
    const Vec3 high = bounds.high;
    bounds.low = {std::fmin(low.x, point.x - margin), std::fmin(low.y, point.y), std::fmin(low.z, point.z - margin)};
    bounds.high = {std::fmax(high.x, point.x + margin), std::fmax(high.y, point.y),
                   std::fmax(high.z, point.z + margin)};
}

inline void measureFall(WaterBounds& bounds)
{
    constexpr double ringRadii = 3; // how far its rings and its mist reach
    const int last = bounds.count - 1;
    const double margin = ringRadii * plungeRadius(bounds, pointNumber(bounds, last, layout::fallPoint::speed));
    const double ahead = pointNumber(bounds, last, layout::fallPoint::ahead);
    const double drop = pointNumber(bounds, last, layout::fallPoint::drop);
    for (int end = 0; end < 2; ++end) {
        growBounds(bounds, sheetPoint(bounds, end, 0, 0), margin);
        growBounds(bounds, sheetPoint(bounds, end, ahead, drop), margin);
    }
}

inline void measureStream(WaterBounds& bounds)
{
    for (int i = 1; i < bounds.count; ++i) {
        const Vec3 last = boundsPoint(bounds, i);
        const Vec3 first = boundsPoint(bounds, i - 1);
        const Vec3 step = last - first;
        bounds.steepest = std::fmax(bounds.steepest, std::fabs(step.y) / (lengthFlat(flatPart(step)) + 1e-6));
    }
}

/// Whether these may be given to readBounds. `numbers` must have layout::boundary::size of them.
inline bool areSoundBounds(const double* numbers, const double* points, int count)
{
    namespace field = layout::boundary;
    const double kind = numbers[field::kind];
    if (!isIndex(kind, layout::boundaryKind::count) || count > static_cast<int>(field::mostPoints))
        return false;
    if (!isIndex(numbers[field::variant], field::mostBodies + 1))
        return false;
    if (kind == layout::boundaryKind::open || kind == layout::boundaryKind::inland)
        return true;
    for (std::size_t i = 0; i < field::size; ++i) {
        if (!isWithin(numbers[i], layout::limit::distance))
            return false;
    }
    const int size = static_cast<int>(layout::boundaryPoint::size);
    for (int i = 0; i < count * size; ++i) {
        if (!isWithin(points[i], layout::limit::distance))
            return false;
    }
    const int leastCount = kind == layout::boundaryKind::outline ? 3 : 2;
    if (count < leastCount || numbers[field::depth] < 0 || numbers[field::fade] < shortestLength)
        return false;
    if (kind == layout::boundaryKind::stream)
        return isIndex(points[(count - 1) * size + layout::boundaryPoint::row], layout::strip::mostRows + 1);
    if (kind == layout::boundaryKind::outline)
        return true;
    return count == fallRows + 1 && numbers[field::discharge] >= 0 &&
           points[(count - 1) * size + layout::fallPoint::speed] >= 0;
}

/// These two fill the arrays, which must start as zeros, for an outline that a game gives.
inline void writeOutline(double* numbers, double depth, double fade)
{
    numbers[layout::boundary::kind] = layout::boundaryKind::outline;
    numbers[layout::boundary::depth] = depth;
    numbers[layout::boundary::fade] = fade;
    numbers[layout::boundary::replacesSea] = 1;
    numbers[layout::boundary::parent] = -1;
}

inline void writeCorner(double* points, int index, Vec2 corner)
{
    const int first = index * static_cast<int>(layout::boundaryPoint::size);
    points[first + layout::boundaryPoint::x] = corner.x;
    points[first + layout::boundaryPoint::z] = corner.z;
}

inline void readBounds(WaterBounds& bounds, const double* numbers, const double* points, int count)
{
    bounds.kind = static_cast<int>(numbers[layout::boundary::kind]);
    bounds.numbers = numbers;
    bounds.points = points;
    bounds.count = count;
    bounds.depth = numbers[layout::boundary::depth];
    bounds.fade = numbers[layout::boundary::fade];
    bounds.width = numbers[layout::boundary::width];
    bounds.low = {endless, endless, endless};
    bounds.high = {-endless, -endless, -endless};
    bounds.steepest = 0;
    if (bounds.kind == layout::boundaryKind::fall)
        measureFall(bounds);
    if (bounds.kind == layout::boundaryKind::stream)
        measureStream(bounds);
    const int corners = hasEdge(bounds) ? cornerCount(bounds) : 0;
    for (int corner = 0; corner < corners; ++corner)
        growBounds(bounds, boundsCorner(bounds, corner), 0);
}

/// Inside is where a line from the place crosses the outline an odd number of times.
inline BoundsSpot outlineSpotAt(const WaterBounds& bounds, Vec2 place)
{
    const double* points = bounds.points;
    const int size = static_cast<int>(layout::boundaryPoint::size);
    const int last = (bounds.count - 1) * size;
    Vec2 from = Vec2{points[last + layout::boundaryPoint::x], points[last + layout::boundaryPoint::z]} - place;
    double nearest = endless;
    Vec2 toEdge;
    double sign = -1;
    for (int i = 0; i < bounds.count; ++i) {
        const int at = i * size;
        const Vec2 to = Vec2{points[at + layout::boundaryPoint::x], points[at + layout::boundaryPoint::z]} - place;
        const Vec2 side = to - from;
        const double along = std::clamp(-dotFlat(from, side) / (dotFlat(side, side) + 1e-30), 0.0, 1.0);
        const Vec2 arm = from + side * along;
        if (dotFlat(arm, arm) < nearest) {
            nearest = dotFlat(arm, arm);
            toEdge = arm;
        }
        if ((from.z > 0) != (to.z > 0) && from.x - from.z * side.x / side.z > 0)
            sign = -sign;
        from = to;
    }
    BoundsSpot spot;
    spot.edge = sign * std::sqrt(nearest);
    spot.inward = toEdge * (-sign / (std::sqrt(nearest) + 1e-30));
    return spot;
}

/// The mitres cut a stream into cells. Past its ends a place is outside, at the height of the nearest point.
inline BoundsSpot streamSpotAt(const WaterBounds& bounds, Vec2 place)
{
    constexpr double slack = 1e-6;
    const double* points = bounds.points;
    const int size = static_cast<int>(layout::boundaryPoint::size);
    BoundsSpot spot;
    spot.edge = -endless;
    Vec3 before;
    Vec2 tangentBefore;
    double past = -1;
    for (int i = 0; i < bounds.count; ++i) {
        const int at = i * size;
        const Vec3 point{points[at + layout::boundaryPoint::x], points[at + layout::boundaryPoint::y],
                         points[at + layout::boundaryPoint::z]};
        const Vec2 tangent{points[at + layout::boundaryPoint::tangentX], points[at + layout::boundaryPoint::tangentZ]};
        const Vec2 arm = place - flatPart(point);
        const double left = -dotFlat(arm, tangent);
        const double apart = -lengthFlat(arm) - slack;
        if (apart > spot.edge) {
            spot.edge = apart;
            spot.lift = point.y;
        }
        if (past >= -slack && left >= -slack && past + left > slack) {
            const Vec3 step = point - before;
            const Vec2 way = flatPart(step) * (1 / (lengthFlat(flatPart(step)) + 1e-30));
            const double across = way.x * arm.z - way.z * arm.x;
            const double edge = 0.5 * bounds.width - std::fabs(across);
            if (edge > spot.edge) {
                const double span = past + left;
                const Vec2 onward = tangentBefore * left + tangent * past;
                spot.edge = edge;
                spot.inward = Vec2{way.z, -way.x} * (across < 0 ? -1.0 : 1.0);
                spot.lift = before.y + step.y * past / span;
                spot.cover = (points[at - size + layout::boundaryPoint::cover] * left +
                              points[at + layout::boundaryPoint::cover] * past) /
                             span;
                spot.slope = onward * (step.y / (span * span));
                spot.current = onward * (bounds.numbers[layout::boundary::speed] / (lengthFlat(onward) + 1e-30));
            }
        }
        before = point;
        tangentBefore = tangent;
        past = -left;
    }
    return spot;
}

/// The water must have an edge.
inline BoundsSpot boundsSpotAt(const WaterBounds& bounds, Vec2 place)
{
    if (bounds.kind == layout::boundaryKind::stream)
        return streamSpotAt(bounds, place);
    return outlineSpotAt(bounds, place);
}

/// How much of their height the waves keep.
inline double waveShareAt(const WaterBounds& bounds, const BoundsSpot& spot)
{
    return smoothly(0, bounds.fade, spot.edge);
}

inline Vec2 waveShareSlope(const WaterBounds& bounds, const BoundsSpot& spot)
{
    const double x = std::clamp(spot.edge / bounds.fade, 0.0, 1.0);
    return spot.inward * (6 * x * (1 - x) / bounds.fade);
}

} // namespace detail
} // namespace undine

#endif
