// Turns the wave table into the floats that the shaders read.
#ifndef UNDINE_SHADER_DATA_HPP
#define UNDINE_SHADER_DATA_HPP

#include "portable/zone_frame.hpp"
#include "water.hpp"

namespace undine {

/// Writes `floatsPerWave` floats for each wave; call it every frame. The shader's positions are then relative to
/// `origin`, which should lie near the camera. Time and distance are folded into each phase here, in double precision,
/// so that no float holds a large value. Water with weather must be that of a Moment.
inline void packWaves(const Water& water, Vec2 origin, double time, float* rows)
{
    detail::putWaves(rows, water, origin, time);
}

/// Writes the wakes' pieces after the waves, in the same `rows`, as far as there is room. Returns how many.
inline std::size_t packWakes(const Water& water, Vec2 origin, double time, float* rows)
{
    return detail::putWakes(rows, 0, water, origin, time);
}

/// Writes the water's bounds after its wakes, in the same `rows`, which must have room for maxWaves.
inline void packBounds(const Water& water, Vec2 origin, float* rows)
{
    detail::putBounds(rows, water, origin);
}

/// Writes the water's zones after its bounds, in the same `rows`. Water with weather must be that of a Moment.
inline void packZones(const Water& water, Vec2 origin, Vec2 camera, double time, float* rows)
{
    detail::putZones(rows, water, origin, camera, time);
}

/// Writes eight floats: the uniforms `undineShoreFrame` and `undineShoreSize`, for the same origin as the waves.
inline void packShore(const Shore& shore, Vec2 origin, float* values)
{
    detail::putShore(values, 0, shore, origin);
}

/// Writes twelve floats: the uniforms `undineFlowFrame`, `undineFlowSize` and `undineFlowMore`, for the same origin.
/// Water with weather must be that of a Moment.
inline void packFlow(const Water& water, Vec2 origin, double time, float* values)
{
    detail::putFlow(values, 0, water, origin, time);
}

} // namespace undine

#endif
