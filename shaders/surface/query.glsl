// The water above a point: Newton's method with halved steps, as in core/runtime/undine/query.hpp.
#include "surface/bounds.glsl"
#include "surface/flow.glsl"
#include "surface/wake.glsl"

// spacing: as for undineMotion.
UndineMotion undineMeshAbove(vec2 place, float spacing) {
    vec2 back = vec2(0.0, 0.0);
    UndineMotion motion = undineMotion(place, spacing);
    vec2 miss = motion.offset.xz;
    float share = 1.0;
    // The tolerance is about what floats resolve. Below it steps stop helping, and `share` ends the loop.
    for (int i = 0; i < 60 && share > 0.001 && dot(miss, miss) > 1e-11; i++) {
        vec3 a = motion.tangentX;
        vec3 b = motion.tangentZ;
        float area = max(a.x * b.z - b.x * a.z, 1e-6);
        vec2 tried = back + vec2(b.x * miss.y - b.z * miss.x, a.z * miss.x - a.x * miss.y) * (share / area);
        UndineMotion triedMotion = undineMotion(place + tried, spacing);
        vec2 triedMiss = tried + triedMotion.offset.xz;
        if (dot(triedMiss, triedMiss) < dot(miss, miss) * (1.0 - 0.5 * share)) {
            back = tried;
            motion = triedMotion;
            miss = triedMiss;
            share = min(1.0, share * 2.0);
        } else {
            share *= 0.5;
        }
    }
#if UNDINE_FLOW
    motion = undineWithInland(motion, undineInlandAt(place, spacing));
#endif
    vec4 wake = undineWakes(place, 0.7 * spacing);
    motion.offset.y += wake.z;
    motion.tangentX.y += dot(wake.xy, motion.tangentX.xz);
    motion.tangentZ.y += dot(wake.xy, motion.tangentZ.xz);
#if UNDINE_EDGED
    motion = undineWithinBounds(motion, undineBoundsAt(place));
#endif
    return motion;
}

UndineMotion undineMotionAbove(vec2 place) {
    return undineMeshAbove(place, 0.0);
}
