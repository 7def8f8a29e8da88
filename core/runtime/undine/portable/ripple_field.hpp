// Drives a game's ripple simulation. It fills the rows that shaders/game/ripples.glsl reads.
#ifndef UNDINE_PORTABLE_RIPPLE_FIELD_HPP
#define UNDINE_PORTABLE_RIPPLE_FIELD_HPP

#include "arguments.hpp"
#include "filters.hpp"

namespace undine::detail {

inline constexpr int rippleHeadRows = 4;
inline constexpr int rippleShapeRows = 7;
inline constexpr int mostRippleShapes = 16;
inline constexpr int rippleRows = rippleHeadRows + rippleShapeRows * mostRippleShapes;
/// The map of walls has this many cells a side, and is this much wider than the simulation.
inline constexpr int rippleWallCells = 192;
inline constexpr double rippleWallSpan = 1.4;
/// A surface whose normal is further up than this is a beach, which does not reflect.
inline constexpr double steepestBeach = 0.75;

/// A square of the water's surface, in the preset's axes. It drifts with the current, so that rings and foam do too
/// without being blurred, and follows its focus by whole cells. Each frame takes moveRippleField, then any number of
/// putRippleShape and putRippleSplash, and then finishRippleRows.
struct RippleField {
    double cells = 256;
    double size = 24;
    double speed = 1.2;
    double damping = 0.5;
    double smoothing = 0.1;
    double foamSeconds = 3;

    Vec2 corner;
    Vec2 wallCorner;
    Vec2 shift; ///< The cells by which it has just moved.
    double seconds = 0;
    double quietFor = endless;
    int shapeCount = 0;
    bool isAwake = false;
};

/// A rounded box: all that is within `radius` of a box. That is also a ball or a capsule. All is in the world.
struct RippleShape {
    Pose pose;
    Pose before; ///< A frame ago.
    EngineVec3 half;
    double radius = 0;
    double level = 0; ///< Of the water there.
    EngineVec3 flow;  ///< The velocity of that water.
};

inline bool isSoundRippleField(const RippleField& field)
{
    const bool hasRates = isLength(field.speed, 50) && isLength(field.damping, 50) && isLength(field.foamSeconds, 60);
    const bool hasGrid = field.cells >= 32 && isIndex(field.cells, 1025) && isLength(field.size, 2000);
    return hasRates && hasGrid && field.smoothing >= 0 && field.smoothing <= 1;
}

inline void moveRippleField(RippleField& field, Vec2 focus, Vec2 drift, double seconds)
{
    const double cell = field.size / field.cells;
    const Vec2 drifted = field.corner + drift * seconds;
    const Vec2 behind = (focus - Vec2{0.5, 0.5} * field.size - drifted) * (1 / cell);
    field.shift = {std::floor(behind.x + 0.5), std::floor(behind.z + 0.5)};
    field.corner = drifted + field.shift * cell;
    field.seconds = seconds;
    field.quietFor += seconds;
    field.shapeCount = 0;
}

inline void putRippleRow(float* rows, int row, Vec3 first, double last)
{
    rows[4 * row] = static_cast<float>(first.x);
    rows[4 * row + 1] = static_cast<float>(first.y);
    rows[4 * row + 2] = static_cast<float>(first.z);
    rows[4 * row + 3] = static_cast<float>(last);
}

/// From a place on the square to the same place in a shape's own axes. `corner` is in the world.
inline void putShapeSection(float* rows, int row, const Pose& shape, const Pose& placed, Vec3 corner, Vec3 lasts)
{
    putRippleRow(rows, row, shape.toLocal(corner), lasts.x);
    putRippleRow(rows, row + 1, shape.axes.toLocal(placed.axes.x), lasts.y);
    putRippleRow(rows, row + 2, shape.axes.toLocal(placed.axes.z), lasts.z);
}

/// From the middle of a shape to its top.
inline double rippleShapeHeight(const RippleShape& shape)
{
    const Axes& axes = shape.pose.axes;
    const Vec3 upright{std::fabs(axes.x.y), std::fabs(axes.y.y), std::fabs(axes.z.y)};
    return dot(upright, shape.half) + shape.radius;
}

/// The speed of its fastest part against the water.
inline double rippleShapeSpeed(const RippleShape& shape, double seconds)
{
    const Axes& axes = shape.pose.axes;
    const Axes& before = shape.before.axes;
    const EngineVec3 moved = shape.pose.origin - shape.before.origin - shape.flow * seconds;
    const EngineVec3 turned{length(axes.x - before.x), length(axes.y - before.y), length(axes.z - before.z)};
    return (length(moved) + dot(turned, shape.half)) / seconds;
}

/// A dent with a raised rim, at a place in the world.
inline void putRippleDent(RippleField& field, float* rows, const Pose& placed, Vec3 place, double radius, double depth)
{
    const Vec2 at = flatPart(placed.toLocal(place)) - field.corner;
    const bool isOnSquare = at.x > 0 && at.z > 0 && at.x < field.size && at.z < field.size;
    const bool hasSize = isLength(radius, layout::limit::hull) && isWithin(depth, layout::limit::height);
    if (field.shapeCount == mostRippleShapes || !isOnSquare || !hasSize)
        return;
    const int row = rippleHeadRows + rippleShapeRows * field.shapeCount;
    putRippleRow(rows, row, withY(at, depth), std::fmax(radius, 1.5 * field.size / field.cells));
    putRippleRow(rows, row + 6, {0, 0, smoothly(0.01, 0.1, std::fabs(depth))}, 1);
    ++field.shapeCount;
    field.quietFor = 0;
}

/// The dent of a thing of this width that strikes the water at this speed.
inline void putRippleSplash(RippleField& field, float* rows, const Pose& placed, Vec3 place, double width, double speed)
{
    const double depth = std::fmin(0.02 * speed, 0.12) * std::sqrt(width);
    putRippleDent(field, rows, placed, place, 0.7 * width, depth);
}

/// Whether to look for walls again. Their map is `moved` from its wanted place, and the field has been awake for
/// `seconds` since it was made.
inline bool areRippleWallsStale(const RippleField& field, double moved, double seconds)
{
    return !(moved < 0.15 * field.size) || seconds > 4;
}

/// It leaves out a shape that is clear of the surface or drifts with it. One that has passed right through since the
/// last frame, as a bullet does, makes a splash where it did.
inline void putRippleShape(RippleField& field, float* rows, const Pose& placed, const RippleShape& shape)
{
    constexpr double leastSpeed = 0.06;
    const double reach = rippleShapeHeight(shape);
    const double above = shape.pose.origin.y - shape.level;
    const double aboveBefore = shape.before.origin.y - shape.level;
    const double speed = rippleShapeSpeed(shape, field.seconds);
    const double width = shape.radius + std::fmin(shape.half.x, std::fmin(shape.half.y, shape.half.z));
    if (above * aboveBefore < 0 && std::fabs(above - aboveBefore) > reach) {
        const Vec3 path = shape.pose.origin - shape.before.origin;
        const Vec3 crossing = shape.before.origin + path * (aboveBefore / (aboveBefore - above));
        putRippleDent(field, rows, placed, crossing, 2 * width, std::fmin(0.01 * speed, 0.05 + width));
        return;
    }
    const bool isAtSurface = std::fmin(std::fabs(above), std::fabs(aboveBefore)) < reach;
    if (field.shapeCount == mostRippleShapes || !isAtSurface || !(speed > leastSpeed && speed < layout::limit::speed))
        return;
    const int row = rippleHeadRows + rippleShapeRows * field.shapeCount;
    const Vec3 corner = withY(flatPart(placed.toWorld(withY(field.corner, 0))), shape.level);
    const double sunk = aboveBefore - above + shape.flow.y * field.seconds;
    putShapeSection(rows, row, shape.pose, placed, corner, shape.half);
    putShapeSection(rows, row + 3, shape.before, placed, corner - shape.flow * field.seconds, {shape.radius, 0, 0});
    const double height = std::fmin(0.02 + 0.2 * width, 0.06);
    putRippleRow(rows, row + 6, {height, std::clamp(0.15 * sunk, -0.01, 0.01), smoothly(0.4, 2.5, speed)}, 0);
    ++field.shapeCount;
    field.quietFor = 0;
}

/// Returns whether the simulation is to run in this frame. It takes two steps, and sleeps once nothing would show.
inline bool finishRippleRows(RippleField& field, float* rows)
{
    const bool wasAwake = field.isAwake;
    field.isAwake = field.quietFor < std::fmax(5 / field.damping, 3 * field.foamSeconds);
    const double cell = field.size / field.cells;
    // The scheme and its limit are those of undine::RippleScheme. A machine too slow for it sees slow motion.
    const double step = std::fmin(0.5 * field.seconds, 0.5 * cell / field.speed);
    const double stiffness = field.speed * field.speed * step / (cell * cell);
    const double viscosity = 0.2 * field.smoothing * std::fmin(60 * step, 1);
    const double wallSide = rippleWallSpan * field.size;
    const Vec2 onWalls = (field.corner - field.wallCorner) * (1 / wallSide);
    const double sponge = 110 * field.speed * step / field.size;
    putRippleRow(rows, 0, {stiffness, viscosity, std::exp(-2 * field.damping * step)}, step);
    putRippleRow(rows, 1, withY(field.shift, field.cells), cell);
    putRippleRow(rows, 2, withY(onWalls, cell / wallSide), sponge);
    putRippleRow(rows, 3, {1.0 * field.shapeCount, std::exp(-step / field.foamSeconds), wasAwake ? 1.0 : 0.0}, 0);
    return field.isAwake;
}

/// Where the map of walls would have its corner, if it were made now.
inline Vec2 wantedWallCorner(const RippleField& field)
{
    const double margin = 0.5 * (rippleWallSpan - 1) * field.size;
    const double cell = rippleWallSpan * field.size / rippleWallCells;
    return {cell * std::floor((field.corner.x - margin) / cell), cell * std::floor((field.corner.z - margin) / cell)};
}

} // namespace undine::detail

#endif
