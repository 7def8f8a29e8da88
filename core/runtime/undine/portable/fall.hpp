// Where a waterfall lands, and its force on a body.
#ifndef UNDINE_PORTABLE_FALL_HPP
#define UNDINE_PORTABLE_FALL_HPP

#include "hull.hpp"

namespace undine::detail {

/// The sheet at some depth below its lip.
struct SheetSection {
    double ahead = 0; ///< How far out from the lip it is.
    Vec2 velocity;    ///< Outward in x, and downward in z.
};

/// Between two points, the time is found from a constant acceleration. That is exact for a free fall.
inline SheetSection sheetSectionAt(const WaterBounds& fall, double drop)
{
    namespace field = layout::fallPoint;
    int next = 1;
    while (next < fall.count - 1 && pointNumber(fall, next, field::drop) < drop)
        ++next;
    const double seconds = pointNumber(fall, next, field::seconds) - pointNumber(fall, next - 1, field::seconds) + 1e-9;
    const double top = pointNumber(fall, next - 1, field::drop);
    const double height = pointNumber(fall, next, field::drop) - top;
    const double start = pointNumber(fall, next - 1, field::ahead);
    const double outward = (pointNumber(fall, next, field::ahead) - start) / seconds;
    const double first = std::fmax(height / seconds - 0.5 * earthGravity * seconds, 0);
    const double last = 2 * height / seconds - first;
    const double fallen = std::fmax(std::fmin(drop - top, height), 0);
    const double downward = std::sqrt(std::fabs(first * first + 2 * (last - first) / seconds * fallen));
    SheetSection section;
    section.ahead = start + outward * 2 * fallen / (first + downward + 1e-9);
    section.velocity = {outward, downward};
    return section;
}

/// Above the fall's own level, which is at its foot.
inline double lipHeight(const WaterBounds& fall)
{
    return 0.5 * (fall.numbers[layout::boundary::lipY] + fall.numbers[layout::boundary::lipEndY]);
}

/// From the nearest point of a line across the sheet to a place.
inline Vec2 fromSheetLine(const WaterBounds& fall, double ahead, Vec2 place)
{
    const Vec2 first = flatPart(sheetPoint(fall, 0, ahead, 0));
    const Vec2 line = flatPart(sheetPoint(fall, 1, ahead, 0)) - first;
    const Vec2 arm = place - first;
    return arm - line * std::clamp(dotFlat(arm, line) / (dotFlat(line, line) + 1e-30), 0.0, 1.0);
}

/// Adds a waterfall's force to a body, for a step of `seconds`. Call it after addWaterMass. The sheet gives the body
/// the momentum of the water that strikes it, and the plunge pool drives a floating body outward.
inline void addFallForce(Floater& floater, const Water& fall, const Pose& placed, double mass, double seconds)
{
    const WaterBounds& bounds = fall.bounds;
    const Vec3 center = placed.toLocal(floater.origin + floater.body.axes.toWorld(floater.middle));
    const double radius = 0.6 * floater.side;
    const double drop = fall.seaLevel + lipHeight(bounds) - center.y;
    if (drop < 0 || drop > pointNumber(bounds, bounds.count - 1, layout::fallPoint::drop) + radius)
        return;
    const SheetSection sheet = sheetSectionAt(bounds, drop);
    const Vec2 away = fromSheetLine(bounds, sheet.ahead, flatPart(center));
    const double distance = lengthFlat(away);
    const Vec2 heading{bounds.numbers[layout::boundary::headingX], bounds.numbers[layout::boundary::headingZ]};
    if (dotFlat(flatPart(center - sheetPoint(bounds, 0.5, 0, 0)), heading) < 0)
        return; // it is still upstream of the lip
    const Vec3 velocity = placed.axes.toLocal(floater.body.velocity);
    const double mostRate = 0.5 / seconds;

    // Rates are the share of a difference in velocity that the body loses in a second.
    const double struckWidth = std::fmin(2 * radius, bounds.width) * smoothly(2 * radius, 0.5 * radius, distance);
    const double ownMass = floater.hull.density * floater.volume;
    const double striking = waterDensity * bounds.numbers[layout::boundary::discharge] * struckWidth / ownMass;
    const Vec3 falling = withY(heading * sheet.velocity.x, -sheet.velocity.z);
    Vec3 acceleration = (falling - velocity) * std::fmin(striking, mostRate);

    const double reach = plungeRadius(bounds, lengthFlat(sheet.velocity));
    const double churning = std::fmin(4 * floater.submerged, 1) * smoothly(3 * reach + radius, reach, distance);
    const Vec2 leaning = away + heading * (0.5 * reach); // so that a body right under the sheet leaves the cliff
    const Vec2 outward = leaning * (1 / (lengthFlat(leaning) + 1e-9));
    const double lag = std::fmax(0.3 * std::sqrt(earthGravity * reach) - dotFlat(flatPart(velocity), outward), 0);
    acceleration += withY(outward * (lag * std::fmin(2 * churning, mostRate)), 0);
    floater.force += placed.axes.toWorld(acceleration * mass);
}

} // namespace undine::detail

#endif
