// The water's force on a hull. docs/touch.md in Undine states the law.
#ifndef UNDINE_PORTABLE_HULL_HPP
#define UNDINE_PORTABLE_HULL_HPP

#include "felt_water.hpp"

namespace undine {

inline constexpr double waterDensity = 1000; ///< kg/m³
inline constexpr double standardGravity = detail::earthGravity;

/// A box that is part of a hull, in the body's axes and about its centre of mass.
struct HullCell {
    EngineVec3 center;
    EngineVec3 size;

    double volume() const { return size.x * size.y * size.z; }
};

/// A view of a hull. It owns nothing.
struct Hull {
    const HullCell* cells = nullptr;
    std::size_t cellCount = 0;
    double density = 500;  ///< Its mass over the volume of its cells.
    double drag = 1;       ///< Scales the water's resistance.
    double dragAlong = 1;  ///< Scales it again for motion along the body's z. A boat has about 0.05.
    double dragAcross = 1; ///< And along its x. A keel makes it 2 or more.
};

struct Body {
    EngineVec3 position; ///< Of the centre of mass.
    Axes axes;
    EngineVec3 velocity;
    EngineVec3 spin; ///< Radians per second, about the world's axes.
};

namespace detail {

/// The engines' drag that is a Hull's 1.
inline constexpr double usualDrag = 3;
/// A body whose mass sets its draught floats as if it were at least this dense, in kg/m³, or it would skip about.
inline constexpr double leastDensity = 30;

/// The water round a body, in the world.
struct WaterPlane {
    EngineVec3 point;
    Vec2 slope;
    double rising = 0;
    EngineVec3 current;
    EngineVec3 acceleration;
};

/// A floating body. After measureHull, and with its density set, each step takes findFootprint, feelPlacedWater,
/// pushHull and addWaterMass. The first two may be left out for a few steps.
struct Floater {
    Hull hull; ///< Its cells are about `origin`.
    Body body;
    EngineVec3 origin;
    EngineVec3 gravity{0, -standardGravity, 0};
    bool isDry = false;

    double volume = 0;
    double side = 0;     ///< Of a cube of that volume.
    EngineVec3 middle;   ///< Of the cells' volume.
    EngineVec3 halfSize; ///< Of the box that is spread as they are.
    Footprint footprint;
    FeltWater felt;
    WaterPlane plane;

    EngineVec3 force;
    EngineVec3 torque;    ///< About the centre of mass.
    double submerged = 0; ///< The share of the hull's volume.
};

inline double densityOfMass(double mass, double volume)
{
    return std::fmax(mass / volume, leastDensity);
}

/// Call it when the cells have changed.
inline void measureHull(Floater& floater)
{
    double volume = 0;
    Vec3 moment;
    Vec3 squares;
    for (std::size_t i = 0; i < floater.hull.cellCount; ++i) {
        const HullCell& cell = floater.hull.cells[i];
        const Vec3 center = cell.center;
        const Vec3 size = cell.size;
        const double own = size.x * size.y * size.z;
        volume += own;
        moment += center * own;
        squares += (times(center, center) + times(size, size) * (1.0 / 12)) * own;
    }
    const double perVolume = volume > 0 ? 1 / volume : 0;
    const Vec3 middle = moment * perVolume;
    const Vec3 spread = (squares * perVolume - times(middle, middle)) * 3;
    floater.volume = volume;
    floater.side = std::pow(volume, 1.0 / 3);
    floater.middle = middle;
    floater.halfSize = {std::sqrt(std::fabs(spread.x)), std::sqrt(std::fabs(spread.y)), std::sqrt(std::fabs(spread.z))};
}

/// In the world, and where the body will be after `lead` seconds. It lies along whichever of the body's z and x is
/// nearer to level.
inline void findFootprint(Floater& floater, double lead)
{
    const Axes& axes = floater.body.axes;
    const EngineVec3 x = axes.x * floater.halfSize.x;
    const EngineVec3 y = axes.y * floater.halfSize.y;
    const EngineVec3 z = axes.z * floater.halfSize.z;
    const bool isAlongZ = std::fabs(axes.z.y) < 0.7 || std::fabs(axes.z.y) < std::fabs(axes.x.y);
    const Vec2 level = isAlongZ ? flatPart(axes.z) : flatPart(axes.x);
    const double perLength = 1 / lengthFlat(level);
    const Vec2 along = level * perLength;
    const Vec2 across{along.z, -along.x};
    const EngineVec3 spreadAlong{dotFlat(flatPart(x), along), dotFlat(flatPart(y), along), dotFlat(flatPart(z), along)};
    const EngineVec3 spreadAcross{dotFlat(flatPart(x), across), dotFlat(flatPart(y), across),
                                  dotFlat(flatPart(z), across)};
    Footprint& footprint = floater.footprint;
    footprint.center = floater.origin + axes.toWorld(floater.middle) + floater.body.velocity * lead;
    footprint.along = along;
    footprint.halfAlong = length(spreadAlong);
    footprint.halfAcross = length(spreadAcross);
    footprint.halfHeight = length({x.y, y.y, z.y});
}

/// `placed` puts the preset upright in the world, and may mirror it. `bed` is the world's height of the ground under
/// the footprint, or minus infinity. `pace` is the seconds of the water's clock in one of the body's.
inline void feelPlacedWater(Floater& floater, const Water& water, const Pose& placed, double bed, double time,
                            double pace)
{
    constexpr double tolerance = 0.03;
    const Vec2 east = flatPart(placed.axes.x);
    const Vec2 south = flatPart(placed.axes.z);
    const Vec3 center = floater.footprint.center;
    const Vec3 origin = placed.origin;
    const Vec3 arm = center - origin;
    Footprint local = floater.footprint;
    local.center = {dotFlat(east, flatPart(arm)), arm.y, dotFlat(south, flatPart(arm))};
    local.along = {dotFlat(east, local.along), dotFlat(south, local.along)};
    local.draught = 2 * local.halfHeight * std::fmin(floater.hull.density / waterDensity, 1);
    FeltWater& felt = floater.felt;
    feelWater(felt, water, local, bed - origin.y, time, tolerance);

    const Vec2 current = flatPart(felt.velocity) + felt.drift;
    const Vec3 acceleration = felt.acceleration * (pace * pace);
    WaterPlane& plane = floater.plane;
    plane.point = withY(flatPart(center), origin.y + felt.height);
    plane.slope = east * felt.slope.x + south * felt.slope.z;
    plane.rising = (felt.velocity.y - dotFlat(felt.slope, flatPart(felt.velocity))) * pace;
    plane.current = withY(east * current.x + south * current.z, felt.velocity.y) * pace;
    plane.acceleration = withY(east * acceleration.x + south * acceleration.z, acceleration.y);
}

/// The part of a hull that is under the water's plane, in the body's axes.
struct WetPart {
    double volume = 0;
    EngineVec3 center;
    EngineVec3 spread; ///< The mean squares of the distances from that centre.
};

/// `depth` is that of the hull's origin, and `deeper` its gradient. Across a cell, the wet share rises linearly over a
/// thickness with the variance of the cell's own depths.
inline WetPart wetPartOf(const Hull& hull, double depth, EngineVec3 deeper)
{
    double wet = 0;
    EngineVec3 moment;
    EngineVec3 squares;
    EngineVec3 size; // neighbours often share it, and the next four follow from it
    double volume = 0;
    double thickness = 1;
    EngineVec3 evenMoment;
    EngineVec3 steepMoment;
    const HullCell* cells = hull.cells;
    for (std::size_t i = 0; i < hull.cellCount; ++i) {
        const HullCell& cell = cells[i];
        if (length(cell.size - size) > 0) {
            size = cell.size;
            volume = size.x * size.y * size.z;
            const EngineVec3 drop = times(deeper, size);
            thickness = length(drop);
            const EngineVec3 lever = times(drop, size) * (volume / thickness);
            steepMoment = times(lever, times(drop, drop)) * (0.5 / (thickness * thickness));
            evenMoment = lever * (1.0 / 12) - steepMoment * (1.0 / 6);
        }
        const EngineVec3 center = cell.center;
        double under = 0.5 + (depth + dot(deeper, center)) / thickness;
        if (!(under > 0))
            continue;
        // A cell's wet side is heavier: by u (1 - u) / 2 across the surface, and by 1 / 12 along it.
        if (under < 1)
            moment += evenMoment + steepMoment * (under * (1 - under));
        else
            under = 1;
        const EngineVec3 own = center * (volume * under);
        wet += volume * under;
        moment += own;
        squares += times(own, center);
    }
    WetPart part;
    if (wet > 0) {
        const double perWet = 1 / wet;
        const EngineVec3 middle = moment * perWet;
        const EngineVec3 spread = squares * perWet - times(middle, middle);
        part.volume = wet;
        part.center = middle;
        part.spread = {std::fmax(spread.x, 0), std::fmax(spread.y, 0), std::fmax(spread.z, 0)};
    }
    return part;
}

/// Adds the drag on the wet part, whose centre is at `arm` from the centre of mass. `flow` is the water's velocity
/// against it. No drag may stop the body in less than two steps of `seconds`.
inline void dragHull(Floater& floater, const WetPart& wet, EngineVec3 arm, EngineVec3 flow, double seconds)
{
    const Hull& hull = floater.hull;
    const Axes& axes = floater.body.axes;
    const EngineVec3 spread = wet.spread;
    const EngineVec3 spin = axes.toLocal(floater.body.spin);
    const EngineVec3 leverage{spread.y + spread.z, spread.x + spread.z, spread.x + spread.y};
    const double speed = std::sqrt(dot(flow, flow) + dot(times(spin, spin), leverage));

    // Heaving makes waves, and so loses energy much faster than sliding does.
    const double side = floater.side;
    const double slow = waterDensity * hull.drag * std::sqrt(length(floater.gravity) / side);
    const double quick = waterDensity * hull.drag * 0.5 * speed / side;
    const double most = 0.5 * hull.density / seconds;
    const double across = std::fmin(hull.dragAcross * (0.25 * slow + quick), most) * wet.volume;
    const double upward = std::fmin(0.8 * slow + quick, most) * wet.volume;
    const double along = std::fmin(hull.dragAlong * (0.25 * slow + quick), most) * wet.volume;
    const double yaw = std::atan2(axes.z.x, axes.z.z);
    const Vec2 ahead{std::sin(yaw), std::cos(yaw)};
    const double extraAhead = (along - across) * dotFlat(ahead, flatPart(flow));
    const EngineVec3 force = withY(flatPart(flow) * across + ahead * extraAhead, flow.y * upward);

    // The same resistances, along the body's own axes, brake its spin.
    const EngineVec3 upness{axes.x.y, axes.y.y, axes.z.y};
    const EngineVec3 forward = withY(ahead, 0);
    const EngineVec3 aheadness = axes.toLocal(forward);
    const EngineVec3 resistance = Vec3{across, across, across} + times(upness, upness) * (upward - across) +
                                  times(aheadness, aheadness) * (along - across);
    const EngineVec3 braking{spin.x * (resistance.y * spread.z + resistance.z * spread.y),
                             spin.y * (resistance.x * spread.z + resistance.z * spread.x),
                             spin.z * (resistance.x * spread.y + resistance.y * spread.x)};
    floater.force += force;
    floater.torque += cross(arm, force) - axes.toWorld(braking);
}

/// Sets the force, without gravity, for a step of `seconds` that starts `since` after the time of feelPlacedWater.
/// That may be a little in the future.
inline void pushHull(Floater& floater, double since, double seconds)
{
    const WaterPlane& plane = floater.plane;
    const Body& body = floater.body;
    const Axes& axes = body.axes;
    const EngineVec3 acceleration = plane.acceleration;
    const EngineVec3 deeper = withY(plane.slope, -1);
    const double risen = since * (plane.rising + 0.5 * since * acceleration.y);
    const double depth = floater.isDry ? -endless : risen + dot(deeper, floater.origin - plane.point);
    const WetPart wet = wetPartOf(floater.hull, depth, axes.toLocal(deeper));
    floater.submerged = wet.volume > 0 ? wet.volume / floater.volume : 0;
    floater.force = {};
    floater.torque = {};
    if (wet.volume == 0)
        return;

    // Archimedes's force, in the frame of the water, which the waves accelerate.
    EngineVec3 lift = acceleration - floater.gravity;
    lift.y = std::fmax(lift.y, -0.2 * floater.gravity.y);
    const double displaced = waterDensity * wet.volume;
    const EngineVec3 arm = floater.origin - body.position + axes.toWorld(wet.center);
    floater.force = lift * displaced;
    floater.torque = cross(arm, floater.force);
    const EngineVec3 flow = plane.current + acceleration * since - body.velocity - cross(body.spin, arm);
    dragHull(floater, wet, arm, flow, seconds);
}

/// Half of the displaced water moves with a body, which keeps a light one from shooting out like a bullet. An engine
/// knows only the body's `mass`, so the force is scaled to give the same motion.
inline void addWaterMass(Floater& floater, double mass)
{
    if (floater.submerged == 0)
        return;
    const double own = floater.hull.density * floater.volume;
    const double added = 0.5 * waterDensity * floater.volume * floater.submerged;
    const double scale = mass / (own + added);
    const EngineVec3 whole = floater.force + floater.gravity * own + floater.plane.acceleration * added;
    floater.force = whole * scale - floater.gravity * mass;
    floater.torque = floater.torque * scale;
}

} // namespace detail
} // namespace undine

#endif
