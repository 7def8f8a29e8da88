// Height, normal and velocity of the water above a world point.
#ifndef UNDINE_QUERY_HPP
#define UNDINE_QUERY_HPP

#include "water.hpp"

namespace undine {

/// How close, in metres, the water that a query finds must be to the point asked for.
inline constexpr double defaultTolerance = 1e-6;

struct Sample {
    double height = 0; ///< World Y.
    Vec3 normal{0, 1, 0};
    Vec3 velocity; ///< Of the water at the surface.
};

namespace detail {

/// Undoes the sideways motion by Newton's method. Steps that overshoot are halved, which converges from any start
/// while crests do not fold.
inline Motion motionAbove(const Water& water, Vec2 point, double time, double tolerance)
{
    constexpr int evaluationLimit = 200; // reached only with NaN or a tolerance below double precision
    Vec2 back;                           // rest position less the world point
    Vec2 step;
    Motion motion = motionAt(water, point, time);
    Vec2 miss{motion.offset.x, motion.offset.z};
    double share = 1;
    for (int i = 0; i < evaluationLimit; ++i) {
        const double error = miss.x * miss.x + miss.z * miss.z;
        if (!(error > tolerance * tolerance))
            break;
        const Vec3& a = motion.tangentX;
        const Vec3& b = motion.tangentZ;
        const double area = std::fmax(a.x * b.z - b.x * a.z, 1e-6);
        step = {(b.x * miss.z - b.z * miss.x) / area, (a.z * miss.x - a.x * miss.z) / area};
        const Vec2 tried{back.x + share * step.x, back.z + share * step.z};
        const Motion triedMotion = motionAt(water, {point.x + tried.x, point.z + tried.z}, time);
        const Vec2 triedMiss{tried.x + triedMotion.offset.x, tried.z + triedMotion.offset.z};
        if (triedMiss.x * triedMiss.x + triedMiss.z * triedMiss.z < error * (1 - share / 2)) {
            back = tried;
            motion = triedMotion;
            miss = triedMiss;
            share = std::fmin(1.0, share * 2);
        } else {
            share /= 2;
        }
    }
    return motion;
}

/// `sea`: its own surface at that place.
inline Sample withInland(const Water& water, Vec2 place, double time, const Sample& sea)
{
    if (!flowPageAt(water.flow, place))
        return sea;
    const Inland inland = inlandAt(water.flow, place, water.seaLevel, time);
    Motion rings{{}, {}, {}, {}};
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        if (water.waves[i].shape == WaveShape::Ripple)
            addRipple(rings, water.waves[i], {inland.ownShare, {}}, place, time);
    }
    const double seaShare = 1 - inland.ownShare;
    const Vec3 tilt{inland.slope.x + rings.tangentX.y, 0, inland.slope.z + rings.tangentZ.y};
    return {water.seaLevel + inland.lift + rings.offset.y + seaShare * (sea.height - water.seaLevel),
            normalized(sea.normal * (seaShare / sea.normal.y) + Vec3{0, inland.ownShare, 0} - tilt),
            inland.velocity + rings.velocity + sea.velocity * seaShare};
}

/// All that lies on top of the sea's own surface.
inline Sample withAdded(const Water& water, Vec2 place, double time, const Sample& sea)
{
    const Sample calm = withInland(water, place, time, sea);
    if (water.wakeCount == 0)
        return calm;
    const WakeRise wake = wakeRise(water.wakes, water.wakeCount, place, time);
    return {calm.height + wake.height, normalized(calm.normal - Vec3{wake.slope.x, 0, wake.slope.z} * calm.normal.y),
            calm.velocity + Vec3{0, wake.rate, 0}};
}

} // namespace detail

inline Sample sample(const Water& water, double x, double z, double time, double tolerance = defaultTolerance)
{
    if (water.weather)
        return sample(Moment(water, time).water(), x, z, time, tolerance);
    const Motion motion = detail::motionAbove(water, {x, z}, time, tolerance);
    return detail::withAdded(
        water, {x, z}, time,
        {water.seaLevel + motion.offset.y, normalized(cross(motion.tangentZ, motion.tangentX)), motion.velocity});
}

inline double height(const Water& water, double x, double z, double time, double tolerance = defaultTolerance)
{
    if (water.weather)
        return height(Moment(water, time).water(), x, z, time, tolerance);
    const double sea = water.seaLevel + detail::motionAbove(water, {x, z}, time, tolerance).offset.y;
    return detail::withAdded(water, {x, z}, time, {sea, {0, 1, 0}, {}}).height;
}

/// Fills `samples[0..count)`.
inline void sampleBatch(const Water& water, const Vec2* points, std::size_t count, double time, Sample* samples,
                        double tolerance = defaultTolerance)
{
    if (water.weather)
        return sampleBatch(Moment(water, time).water(), points, count, time, samples, tolerance);
    for (std::size_t i = 0; i < count; ++i)
        samples[i] = sample(water, points[i].x, points[i].z, time, tolerance);
}

/// Fills `heights[0..count)`. fast_heights.hpp has a far faster one that is good to a millimetre.
inline void heightBatch(const Water& water, const Vec2* points, std::size_t count, double time, double* heights,
                        double tolerance = defaultTolerance)
{
    if (water.weather)
        return heightBatch(Moment(water, time).water(), points, count, time, heights, tolerance);
    for (std::size_t i = 0; i < count; ++i)
        heights[i] = height(water, points[i].x, points[i].z, time, tolerance);
}

} // namespace undine

#endif
