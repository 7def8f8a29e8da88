// The water above a point: Newton's method with halved steps, as in core/runtime/undine/query.hpp.
#include "surface/bounds.glsl"
#include "surface/flow.glsl"
#include "surface/wake.glsl"

#if UNDINE_ZONES
// What the tangents leave out where a zone's edge fades the sideways motion, in x (xy) and in z (zw), as far as a step
// from `before` to `after` shows it (Broyden 1965).
vec4 undineMendedTangents(vec4 missing, UndineMotion before, UndineMotion after, vec2 stride) {
    vec4 change = abs(after.zoning.sways - before.zoning.sways) + abs(after.zoning.seas - before.zoning.seas);
    vec4 sums = vec4(before.tangentX.xz + after.tangentX.xz, before.tangentZ.xz + after.tangentZ.xz);
    vec4 tangents = 0.5 * sums + missing;
    vec2 unexplained = stride + after.offset.xz - before.offset.xz - tangents.xy * stride.x - tangents.zw * stride.y;
    bool isTelling = dot(change, vec4(1.0)) > 0.0 && dot(stride, stride) > 1e-6;
    return isTelling ? missing + unexplained.xyxy * stride.xxyy / dot(stride, stride) : missing;
}

// The same with tangents from differences, which have how fast the zones change the waves.
UndineMotion undineWithZoneSlopes(UndineMotion motion, vec2 rest) {
    const float apart = 1.0 / 256.0;
    motion.tangentX = vec3(1.0, 0.0, 0.0);
    motion.tangentZ = vec3(0.0, 0.0, 1.0);
    for (int side = 0; side < 4; side++) {
        vec2 way = (side < 2 ? vec2(1.0, 0.0) : vec2(0.0, 1.0)) * (side == 0 || side == 2 ? 1.0 : -1.0);
        vec3 change = (undineMotion(rest + apart * way, 0.0).offset - motion.offset) / (2.0 * apart);
        motion.tangentX += change * way.x;
        motion.tangentZ += change * way.y;
    }
    return motion;
}
#endif

// spacing: as for undineMotion.
UndineMotion undineMeshAbove(vec2 place, float spacing) {
    vec2 back = vec2(0.0, 0.0);
    UndineMotion motion = undineMotion(place, spacing);
    vec2 miss = motion.offset.xz;
    float share = 1.0;
    vec4 missing = vec4(0.0);
    // The tolerance is about what floats resolve. Below it steps stop helping, and `share` ends the loop.
    for (int i = 0; i < 60 && share > 0.001 && dot(miss, miss) > 1e-11; i++) {
        vec3 a = motion.tangentX + vec3(missing.x, 0.0, missing.y);
        vec3 b = motion.tangentZ + vec3(missing.z, 0.0, missing.w);
        float area = max(a.x * b.z - b.x * a.z, 1e-6);
        vec2 tried = back + vec2(b.x * miss.y - b.z * miss.x, a.z * miss.x - a.x * miss.y) * (share / area);
        UndineMotion triedMotion = undineMotion(place + tried, spacing);
        vec2 triedMiss = tried + triedMotion.offset.xz;
#if UNDINE_ZONES
        missing = undineMendedTangents(missing, motion, triedMotion, tried - back);
#endif
        if (dot(triedMiss, triedMiss) < dot(miss, miss) * (1.0 - 0.5 * share)) {
            back = tried;
            motion = triedMotion;
            miss = triedMiss;
            share = min(1.0, share * 2.0);
        } else {
            share *= 0.5;
        }
    }
#if UNDINE_ZONES
    if (spacing == 0.0 && motion.zoning.head > 0) {
        motion = undineWithZoneSlopes(motion, place + back);
    }
#endif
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
