// How the waters of one scene bear on each other: which of them a point is in, the holes that bodies cut in the sea,
// the plunge pools of waterfalls, and which water gets the planar reflection. A Pose puts a water upright in the world.
#ifndef UNDINE_PORTABLE_NEIGHBOURS_HPP
#define UNDINE_PORTABLE_NEIGHBOURS_HPP

#include "fall.hpp"
#include "frame.hpp"

namespace undine::detail {

/// The search for the water at a point. Give considerWater the waters that have an edge first, and then the open ones.
struct WaterChoice {
    int index = -1;     ///< Of the best so far, as the caller counts them.
    bool holds = false; ///< Whether its volume holds the point.
    double level = -endless;
    double floor = -endless;
    double replacesAbove = endless; ///< A body here replaces any sea that is higher than this.
};

/// A sea that is higher than this, in the body's preset, is replaced by the body. A stream must lie wholly below it,
/// or it would cut a hole at its own mouth.
inline double replacesSeaAbove(const Water& body)
{
    constexpr double margin = 0.05;
    const WaterBounds& bounds = body.bounds;
    if (!hasEdge(bounds) || bounds.numbers[layout::boundary::replacesSea] == 0)
        return endless;
    if (bounds.kind == layout::boundaryKind::stream)
        return body.seaLevel + bounds.high.y + margin;
    return body.seaLevel - bounds.depth;
}

/// Prefers water that holds any height from `point` up to `height` above it, and among those the one with the highest
/// floor. Failing that, it takes the highest water below. `reach` is how far its waves usually rise.
inline void considerWater(WaterChoice& choice, int index, const Water& water, const Pose& placed, Vec3 point,
                          double height, double reach)
{
    const Vec3 local = placed.toLocal(point);
    const Vec2 place = flatPart(local);
    const WaterBounds& bounds = water.bounds;
    double level = placed.origin.y + water.seaLevel;
    double bottom = -endless;
    if (hasEdge(bounds)) {
        const BoundsSpot spot = boundsSpotAt(bounds, place);
        if (spot.edge < 0 || spot.cover < 0.5)
            return;
        level += spot.lift + inlandLiftAt(water, place);
        bottom = placed.origin.y + water.seaLevel + spot.lift - bounds.depth;
        choice.replacesAbove = std::fmin(choice.replacesAbove, placed.origin.y + replacesSeaAbove(water));
    } else {
        const bool isReplaced = choice.replacesAbove < level && !isInland(water, place);
        if (isReplaced || !isWithinBounds(water, local))
            return;
        level += inlandLiftAt(water, place);
    }
    if (point.y + height < bottom)
        return;
    const bool holds = point.y <= level + reach;
    // Where two waters join, the choice must not change as a floating body bobs.
    const bool isJoined = std::fabs(level - choice.level) < 0.1;
    const bool isHigher = (holds || isJoined) && bottom != choice.floor ? bottom > choice.floor : level > choice.level;
    if (choice.index >= 0 && (holds == choice.holds || isJoined ? !isHigher : choice.holds))
        return;
    choice.index = index;
    choice.holds = holds;
    choice.level = level;
    choice.floor = bottom;
}

/// Whether a body replaces a sea above and below a point of the world.
inline bool isSeaReplaced(const Water& sea, const Pose& seaPlaced, const Water& body, const Pose& placed, Vec3 point)
{
    if (hasEdge(sea.bounds) || !(placed.origin.y + replacesSeaAbove(body) < seaPlaced.origin.y + sea.seaLevel))
        return false;
    const BoundsSpot spot = boundsSpotAt(body.bounds, flatPart(placed.toLocal(point)));
    return spot.edge >= 0 && !isInland(sea, flatPart(seaPlaced.toLocal(point)));
}

/// Each of the next two returns how many texels it wrote. `toWater` goes from the neighbour's preset to the water's.
inline int putHole(float* frame, int first, int room, Vec2 origin, const WaterBounds& body, const Pose& toWater)
{
    const int corners = cornerCount(body);
    const int pairs = (corners + 1) / 2;
    if (2 + pairs > room)
        return 0;
    Vec2 low{endless, endless};
    Vec2 high{-endless, -endless};
    for (int corner = 0; corner < 2 * pairs; ++corner) {
        const Vec3 own = boundsCorner(body, corner < corners ? corner : corners - 1);
        const Vec2 place = flatPart(toWater.toWorld(own)) - origin;
        low = {std::fmin(low.x, place.x), std::fmin(low.z, place.z)};
        high = {std::fmax(high.x, place.x), std::fmax(high.z, place.z)};
        const int at = 4 * (first + 2) + 2 * corner;
        frame[at] = static_cast<float>(place.x);
        frame[at + 1] = static_cast<float>(place.z);
    }
    putTexel(frame, first, layout::boundaryKind::outline, 2 + pairs, 0, 0);
    putTexel(frame, first + 1, low.x, low.z, high.x, high.z);
    return 2 + pairs;
}

inline int putPlunge(float* frame, int first, int room, Vec2 origin, const Water& water, const Water& fall,
                     const Pose& toWater)
{
    const WaterBounds& sheet = fall.bounds;
    const int last = sheet.count - 1;
    const Vec3 foot = toWater.toWorld(sheetPoint(sheet, 0.5, pointNumber(sheet, last, layout::fallPoint::ahead), 0));
    double level = water.seaLevel + inlandLiftAt(water, flatPart(foot));
    if (hasEdge(water.bounds)) {
        const BoundsSpot spot = boundsSpotAt(water.bounds, flatPart(foot));
        level = spot.edge > -0.5 * sheet.width ? level + spot.lift : -endless;
    }
    const double drop = fall.seaLevel + foot.y - level;
    if (room < 2 || drop <= 0 || drop > pointNumber(sheet, last, layout::fallPoint::drop))
        return 0;
    const SheetSection landing = sheetSectionAt(sheet, drop);
    const Vec2 start = flatPart(toWater.toWorld(sheetPoint(sheet, 0, landing.ahead, 0))) - origin;
    const Vec2 end = flatPart(toWater.toWorld(sheetPoint(sheet, 1, landing.ahead, 0))) - origin;
    const double radius = plungeRadius(sheet, lengthFlat(landing.velocity));
    putTexel(frame, first, layout::boundaryKind::fall, 2, radius, 0);
    putTexel(frame, first + 1, start.x, start.z, end.x, end.z);
    return 2;
}

/// Call it after packing a water's frame, for each other water that its box may touch, the nearest to the camera first.
/// It adds the hole or the plunge pool that `other` makes, if there is room in the first `mostTexels`. `origin` is what
/// the packing returned. Returns whether it added one.
inline bool putNeighbour(float* frame, int mostTexels, Vec2 origin, const Water& water, const Pose& placed,
                         const Water& other, const Pose& otherPlaced)
{
    const int head = boundsTexel(water);
    if (head + static_cast<int>(layout::frame::boundsHead) > mostTexels)
        return false;
    Pose toWater;
    toWater.origin = placed.toLocal(otherPlaced.origin);
    toWater.axes.x = placed.axes.toLocal(otherPlaced.axes.x);
    toWater.axes.z = placed.axes.toLocal(otherPlaced.axes.z);
    const int endAt = 4 * (head + 1) + 3;
    const int first = head + static_cast<int>(frame[endAt]);
    const int room = mostTexels - first;
    int written = 0;
    if (other.bounds.kind == layout::boundaryKind::fall)
        written = putPlunge(frame, first, room, origin, water, other, toWater);
    else if (!hasEdge(water.bounds) && toWater.origin.y + replacesSeaAbove(other) < water.seaLevel)
        written = putHole(frame, first, room, origin, other.bounds, toWater);
    frame[endAt] = static_cast<float>(first + written - head);
    return written > 0;
}

/// From a point of the preset to the box round a water's surface.
inline double distanceToBounds(const Water& water, Vec3 point)
{
    const Vec3 low = water.bounds.low;
    const Vec3 high = water.bounds.high;
    const double above = point.y - water.seaLevel;
    return length({point.x - std::clamp(point.x, low.x, high.x), above - std::clamp(above, low.y, high.y),
                   point.z - std::clamp(point.z, low.z, high.z)});
}

/// Of the waters in view, the one with the greatest claim gets the planar reflection. An outline's is roughly the solid
/// angle that it fills from `eye`, which is in its preset. The sea's falls as the eye rises, since it is then further
/// off, and more likely to be hidden. A stream is not level, and has none.
inline double mirrorClaim(const Water& water, Vec3 eye)
{
    constexpr double seaClaim = 0.03;
    const WaterBounds& bounds = water.bounds;
    const double above = eye.y - water.seaLevel;
    if (bounds.kind == layout::boundaryKind::open || bounds.kind == layout::boundaryKind::inland)
        return seaClaim / (1 + above * above / 100);
    if (bounds.kind != layout::boundaryKind::outline || above <= 0)
        return 0;
    const Vec2 size = flatPart(bounds.high - bounds.low);
    const Vec2 outside{eye.x - std::clamp(eye.x, bounds.low.x, bounds.high.x),
                       eye.z - std::clamp(eye.z, bounds.low.z, bounds.high.z)};
    const double range = lengthFlat(outside);
    const double side = std::sqrt(size.x * size.z);
    const double downward = std::atan2(range + side, above) - std::atan2(range, above);
    return downward * 2 * std::atan2(0.5 * side, length(withY(outside, above)) + 0.25 * side);
}

} // namespace undine::detail

#endif
