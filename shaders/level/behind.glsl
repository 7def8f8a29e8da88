// The game's own things, seen through the surface from above.
#include "level/screen.glsl"
#include "water/shade.glsl"

uniform vec2 undineRimWidth; // on the screen; 0 where the pictures match the pixels

// Where a ray ends: on the screen, and from the shaded point.
struct UndineSight {
    vec2 uv;
    vec3 offset;
};

// A ray that leaves by the back of a wave finds land above the water, so its length counts too.
float undineThickness(vec3 offset) {
    return max(-offset.y, 0.1 * length(offset));
}

// Refraction steepens the ray, so a bed is nearer than the straight line to it; the side of a hull is not.
float undinePathTo(vec3 offset, vec3 toEye) {
    float descent = sqrt(max(1.0 - dot(toEye.xz, toEye.xz) / (waterRefractiveIndex * waterRefractiveIndex), 0.01));
    return min(length(offset), undineThickness(offset) / descent + 0.12 * length(offset));
}

// The depths at a place and a texel or so to each side. At the rim of a thing, an anti-aliased or smaller picture may
// hold that thing's depth, or one between.
vec3 undineDepthsRound(UndineLens lens, vec2 uv) {
    vec3 depths = vec3(undineSceneDepth(uv, lens.depthTerms));
    if (undineRimWidth.y > 0.0) {
        depths.yz = vec2(undineSceneDepth(uv + undineRimWidth, lens.depthTerms), undineSceneDepth(uv - undineRimWidth, lens.depthTerms));
    }
    return depths;
}

// A body's water ends at its floor, even where the level has none there. With nothing at all behind it, it looks deep.
vec3 undineWithinDepth(vec3 offset) {
#if UNDINE_EDGED
    float thickness = undineThickness(offset);
    return thickness < 1e6 ? offset * min(1.5 * undineBoundsDepth() / (thickness + 1e-6), 1.0) : offset;
#else
    return offset;
#endif
}

// What is straight behind the shaded point.
UndineSight undineStraightBehind(UndineLens lens, vec3 place) {
    vec2 uv = undineOnScreen(lens, vec3(0.0));
    vec3 depths = undineDepthsRound(lens, uv);
    float depth = depths.x;
    if (min(depths.y, depths.z) < -0.9 * lens.at.z && max(depths.y, depths.z) > 1.02 * depth) {
        uv += depths.y > depths.z ? undineRimWidth : -undineRimWidth;
        depth = max(depths.y, depths.z);
    }
    bool inFront = depth < -0.98 * lens.at.z;
    vec3 offset =
        inFront ? normalize(undineToCamera(place)) * (-0.3 * waterVisibility) : undineOffsetTo(lens, uv, depth);
    return UndineSight(uv, undineWithinDepth(offset));
}

// The least distance to anything that pierces the surface beside a point, as a depth for the shore's foam.
float undineNearness(UndineLens lens, vec3 place, vec2 rest, float blur) {
    float nearest = 1e5;
#if UNDINE_QUALITY > 0 && !UNDINE_CONTACT_FOAM
    float reach = min(1.5 * foamShore, 0.7);
    if (blur < 0.5 * reach) {
        // The pattern turns and stretches the few taps, so that they draw a ragged collar and not copies of the thing.
        vec3 noise = UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(rest, 0.6 * foamSize, vec2(0.6, 0.8)), blur / (0.6 * foamSize)).rgb;
        vec2 arm = vec2(cos(9.0 * noise.x), sin(9.0 * noise.x)) * reach * (0.25 + 0.6 * noise.x);
        for (int i = 0; i < 3 * UNDINE_QUALITY; i++) {
            vec2 uv = undineOnScreen(lens, vec3(arm.x, 0.0, arm.y));
            vec3 offset = undineToScene(lens, uv);
            if (length(offset) < 2.0 * reach) {
                vec3 depths = undineDepthsRound(lens, uv);
                offset = undineOffsetTo(lens, uv, min(depths.y, depths.z) < depths.x - reach ? 0.0 : depths.x);
            }
#if UNDINE_TRACED_BED
            offset.y += 1e3 * (1.0 - undineAboveBed(place + offset, -lens.at.z));
#endif
            // A beach is near too, but only what rises to the surface counts.
            nearest = min(nearest, length(offset * vec3(0.7, offset.y < 0.0 ? 3.0 : 0.7, 0.7)) * foamShore / reach);
            arm = undineTurn(arm, UNDINE_QUALITY == 1 ? vec2(-0.5, 0.866) : vec2(0.5, 0.866));
        }
    }
#endif
    return nearest;
}

UndineSight undineSightThrough(UndinePoint spot, UndineLens lens, UndineSight straight) {
    UndineSight sight = straight;
#if UNDINE_QUALITY > 0
    // A slope turns the ray by 1 - 1/n of itself. Where that finds something in front of the water, it is not turned.
    vec3 along = straight.offset * min(3.0 / max(length(straight.offset), 1e-6), 1.0);
    vec2 turned = undineOnScreen(lens, along - vec3(spot.normal.x, 0.0, spot.normal.z) * (length(along) * (1.0 - 1.0 / waterRefractiveIndex)));
    turned = 1.0 - abs(1.0 - abs(turned));
    vec3 depths = undineDepthsRound(lens, turned);
    vec3 found = undineOffsetTo(lens, turned, depths.x);
    if (min(depths.x, min(depths.y, depths.z)) > -lens.at.z && found.y < 0.0) {
        sight = UndineSight(turned, undineWithinDepth(found));
    }
#endif
    return sight;
}

UndineBehind undineBehind(UndinePoint spot, UndineLens lens, UndineSight sight) {
    UndineBehind behind = UndineBehind(vec3(0.0), spot.medium.scatter, 1.0);
    float path = undinePathTo(sight.offset, spot.toEye);
    vec3 kept = undineTransmittance(spot.medium, path);
    if (path < 3.0 * spot.medium.visibility) {
        vec3 down = undineLightDown(spot.medium, spot.place + sight.offset, undineThickness(sight.offset), spot.blur);
        behind.passed = undineAsLight(undineSceneColor(sight.uv)) * kept * down;
        behind.albedo *= 1.0 - kept;
    }
#if UNDINE_TRACED_BED
    // The preset's own bed is traced, and shows where nothing else does.
    behind.cover = undineAboveBed(spot.place + sight.offset, spot.range) * min(8.0 * max(kept.g, kept.b), 1.0);
    behind.passed *= behind.cover;
    behind.albedo *= behind.cover;
#endif
    return behind;
}

UndineBehind undineWithGlass(UndineBehind behind, UndinePoint spot, UndineLens lens, UndineSight sight) {
#if UNDINE_GLASS
    if (undineHasGlass) {
        float depth = undineGlassDepth(sight.uv, lens.depthTerms);
        vec3 offset = undineOffsetTo(lens, sight.uv, depth);
        if (depth > -lens.at.z && length(offset) < length(sight.offset)) {
            vec4 glass = undineLayerAsLight(undineGlassColor(sight.uv));
            vec3 kept = undineTransmittance(spot.medium, undinePathTo(offset, spot.toEye));
            behind.passed = behind.passed * (1.0 - glass.a) + glass.rgb * kept * undineTransmittance(spot.medium, undineThickness(offset));
            behind.albedo = mix(behind.albedo, spot.medium.scatter * (1.0 - kept), glass.a);
            behind.cover = mix(behind.cover, 1.0, glass.a);
        }
    }
#endif
    return behind;
}
