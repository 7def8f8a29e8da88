// Height, normal and velocity of the water at a world point.
#ifndef UNDINE_QUERY_HPP
#define UNDINE_QUERY_HPP

#include "portable/felt_water.hpp"
#include "water.hpp"

namespace undine {

inline Sample sample(const Water& water, double x, double z, double time, double tolerance = defaultTolerance)
{
    if (water.weather)
        return detail::sampleAbove(Moment(water, time).water(), {x, z}, time, tolerance);
    return detail::sampleAbove(water, {x, z}, time, tolerance);
}

inline double height(const Water& water, double x, double z, double time, double tolerance = defaultTolerance)
{
    if (water.weather)
        return detail::heightAbove(Moment(water, time).water(), {x, z}, time, tolerance);
    return detail::heightAbove(water, {x, z}, time, tolerance);
}

/// The water's velocity at any depth, where the waves' motion decays toward the ground's height `bed`. Above the
/// surface it is that of the surface.
inline Vec3 velocityAt(const Water& water, Vec3 point, double time, double bed = -detail::endless)
{
    detail::FeltWater felt;
    return detail::velocityWithin(felt, Moment(water, time).water(), point, bed, time);
}

/// The current of rivers, streams, zones and the tide, in x and z, without the waves' motion.
inline Vec2 currentAt(Water water, Vec2 place, double time)
{
    if (water.weather) {
        const Conditions now = water.weather->at(time);
        water.seaLevel = now.level;
        water.rise = now.rise;
    }
    return detail::currentAbove(water, place);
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
