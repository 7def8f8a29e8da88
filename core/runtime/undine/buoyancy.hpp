// Floating bodies: the water's load on a hull, and an integrator for games that have no physics of their own.
#ifndef UNDINE_BUOYANCY_HPP
#define UNDINE_BUOYANCY_HPP

#include "portable/hull.hpp"
#include "query.hpp"

#include <limits>

namespace undine {

/// What the water does to a body. Gravity is not in it.
struct WaterLoad {
    Vec3 force;
    Vec3 torque;          ///< About the centre of mass.
    double submerged = 0; ///< The share of the hull's volume.
    Sample water;         ///< Above the centre of mass.
};

struct HullMeasures {
    explicit HullMeasures(const Hull& hull)
    {
        for (std::size_t i = 0; i < hull.cellCount; ++i) {
            const auto& [center, size] = hull.cells[i];
            const Vec3 spread{center.x * center.x + size.x * size.x / 12, center.y * center.y + size.y * size.y / 12,
                              center.z * center.z + size.z * size.z / 12};
            volume += hull.cells[i].volume();
            inertia += Vec3{spread.y + spread.z, spread.x + spread.z, spread.x + spread.y} *
                       (hull.cells[i].volume() * hull.density);
            radius = std::fmax(radius, length(center) + 0.3 * length(size));
            thinnest = std::fmin(thinnest, std::fmin(size.x, std::fmin(size.y, size.z)));
        }
        mass = volume * hull.density;
    }

    double volume = 0;
    double mass = 0;
    double radius = 0;
    double thinnest = (std::numeric_limits<double>::max)();
    Vec3 inertia; ///< About the body's axes.
};

namespace detail {

/// Its cells are about its centre of mass. `groundAt(x, z)` gives the bed.
template <typename GroundAt>
Floater floaterIn(const Water& water, const Hull& hull, const Body& body, double time, const GroundAt& groundAt)
{
    Floater floater;
    floater.hull = hull;
    floater.body = body;
    floater.origin = body.position;
    measureHull(floater);
    findFootprint(floater, 0);
    feelPlacedWater(floater, water, {}, groundAt(floater.footprint.center.x, floater.footprint.center.z), time, 1);
    return floater;
}

inline double noGround(double /*x*/, double /*z*/)
{
    return -endless;
}

inline WaterLoad loadOf(const Floater& floater, const Sample& above)
{
    return {floater.force, floater.torque, floater.submerged, above};
}

inline double halfHeightOf(const HullCell& cell, const Axes& axes)
{
    return (std::fabs(axes.x.y) * cell.size.x + std::fabs(axes.y.y) * cell.size.y + std::fabs(axes.z.y) * cell.size.z) /
           2;
}

inline Vec3 spinFrom(Vec3 angularImpulse, const Body& body, const HullMeasures& measures)
{
    const Vec3 local = body.axes.toLocal(angularImpulse);
    return body.axes.toWorld(
        {local.x / measures.inertia.x, local.y / measures.inertia.y, local.z / measures.inertia.z});
}

/// Impulses, with friction, at each cell that is in the ground.
template <typename GroundAt>
void restOnGround(Body& body, const Hull& hull, const HullMeasures& measures, const GroundAt& groundAt)
{
    double deepest = 0;
    // Each impulse upsets the last, so there are several rounds, and each takes only part of the speed.
    constexpr std::size_t rounds = 8;
    for (std::size_t turn = 0; turn < rounds * hull.cellCount && (turn < hull.cellCount || deepest > 0); ++turn) {
        const std::size_t i = turn % hull.cellCount;
        const Vec3 arm = body.axes.toWorld(hull.cells[i].center) - Vec3{0, halfHeightOf(hull.cells[i], body.axes), 0};
        const Vec3 point = body.position + arm;
        const double ground = groundAt(point.x, point.z);
        if (!(ground > point.y))
            continue;
        const double apart = 0.1 * measures.radius;
        const auto riseTo = [&](double x, double z) { return std::fmax(groundAt(x, z) - ground, -10 * apart); };
        const Vec3 normal = normalized({-riseTo(point.x + apart, point.z), apart, -riseTo(point.x, point.z + apart)});
        deepest = std::fmax(deepest, (ground - point.y) * normal.y);
        const auto push = [&](Vec3 way, double most) {
            const double speed = dot(body.velocity + cross(body.spin, arm), way);
            const Vec3 twist = spinFrom(cross(arm, way), body, measures);
            const double impulse =
                std::clamp(-0.2 * speed / (1 / measures.mass + dot(cross(twist, arm), way)), 0.0, most);
            body.velocity += way * (impulse / measures.mass);
            body.spin += twist * impulse;
            return impulse;
        };
        constexpr double friction = 0.7;
        const double support = push(normal, (std::numeric_limits<double>::max)());
        const Vec3 sliding = body.velocity + cross(body.spin, arm);
        push(normalized(normal * dot(sliding, normal) - sliding), friction * support);
    }
    body.position.y += 0.2 * std::fmax(deepest - 0.005 * measures.radius, 0.0);
}

} // namespace detail

/// For a game's own physics: apply the force and the torque to the body for a step of `seconds`.
inline WaterLoad waterLoad(const Water& water, const Hull& hull, const Body& body, double time, double seconds)
{
    const Moment now(water, time);
    detail::Floater floater = detail::floaterIn(now.water(), hull, body, time, detail::noGround);
    detail::pushHull(floater, 0, seconds);
    return detail::loadOf(floater, sample(now.water(), body.position.x, body.position.z, time));
}

/// The same, allowing for the water that moves with the body, so that it bobs as stepBody and the engines have it.
inline WaterLoad feltWaterLoad(const Water& water, const Hull& hull, const Body& body, double time, double seconds)
{
    const Moment now(water, time);
    detail::Floater floater = detail::floaterIn(now.water(), hull, body, time, detail::noGround);
    detail::pushHull(floater, 0, seconds);
    detail::addWaterMass(floater, hull.density * floater.volume);
    return detail::loadOf(floater, sample(now.water(), body.position.x, body.position.z, time));
}

/// Moves a body on by `seconds`, which should be 1/30 or less, under gravity, the water and the ground.
/// `groundAt(x, z)` gives the ground's height, or minus infinity. Returns the water's last load. A time beyond
/// layout::limit, or a step that is negative or over an hour, leaves the body as it is.
template <typename GroundAt>
WaterLoad stepBody(Body& body, const Hull& hull, const Water& water, double time, double seconds,
                   const GroundAt& groundAt)
{
    if (!detail::isTime(time) || !detail::isStep(seconds))
        return {};
    const HullMeasures measures(hull);
    const Moment now(water, time);
    const Sample above = sample(now.water(), body.position.x, body.position.z, time);
    detail::Floater floater = detail::floaterIn(now.water(), hull, body, time, groundAt);
    // A small, light body bobs fast, and needs shorter steps.
    const double bobbing = std::sqrt(standardGravity * waterDensity /
                                     (hull.density * std::fmax(measures.thinnest, 0.05 * measures.radius)));
    const int parts = static_cast<int>(std::fmin(1 + 4 * bobbing * seconds, 64));
    const double step = seconds / parts;
    WaterLoad load;
    for (int part = 0; part < parts; ++part) {
        floater.body = body;
        floater.origin = body.position;
        detail::pushHull(floater, step * part, step);
        load = detail::loadOf(floater, above);
        detail::addWaterMass(floater, measures.mass);
        body.velocity += (floater.force * (1 / measures.mass) + floater.gravity) * step;
        body.spin += detail::spinFrom(floater.torque, body, measures) * step;
        detail::restOnGround(body, hull, measures, groundAt);
        body.position += body.velocity * step;
        Axes& axes = body.axes;
        axes.x = normalized(axes.x + cross(body.spin, axes.x) * step);
        axes.z = normalized(cross(axes.x, axes.y + cross(body.spin, axes.y) * step));
        axes.y = cross(axes.z, axes.x);
    }
    return load;
}

inline WaterLoad stepBody(Body& body, const Hull& hull, const Water& water, double time, double seconds)
{
    return stepBody(body, hull, water, time, seconds, detail::noGround);
}

} // namespace undine

#endif
