#include "optics/pool.glsl"
#include "point/point.glsl"

#if UNDINE_SHORE_LINES
// The horizontal distance to the waterline, in metres.
float undineFromWaterline(UndinePoint spot) {
#if UNDINE_FALL
    return 1e5;
#elif UNDINE_EDGED
    return min(undineBoundsAt(spot.place.xz).edge, 20.0 * spot.depth);
#elif UNDINE_TERRAIN
    // The map has it for four sea levels; see core/look/CoastMap.h.
    vec4 ranges = UNDINE_TEXTURE_LEVEL(undineGroundMap, undineGroundUv(spot.place.xz) + vec2(0.0, undineCoastRow), 0.0);
    float level = clamp((undineRise - undineCoastLevels.x) * undineCoastLevels.y, 0.0, 3.0);
    return dot(ranges, max(1.0 - abs(level - vec4(0.0, 1.0, 2.0, 3.0)), 0.0));
#elif UNDINE_POOL
    return undinePoolClearance(spot.place.xz);
#else
    const float usualSlope = 0.25; // a game's own ground, which Undine has not seen, is taken to have this
    return spot.depth / usualSlope;
#endif
}
#endif
