// The game's own things, seen through the surface from above.
#include "level/screen.glsl"

struct UndineBehind {
    vec3 passed;     // their light, less what the water takes
    vec3 scattering; // the share of the deep colour that stands in for it
    float cover;     // both are premultiplied by this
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

// From the shaded point to what is straight behind it. At the rim of a nearer thing the picture may hold that instead.
vec3 undineStraightBehind(UndineLens lens, vec3 place) {
    vec3 offset = undineToScene(lens, undineOnScreen(lens, vec3(0.0)));
    vec3 toCamera = undineToCamera(place);
    bool inFront = dot(offset, toCamera) > 0.02 * dot(toCamera, toCamera);
    return inFront ? normalize(toCamera) * (-0.3 * waterVisibility) : offset;
}

// The least distance to anything that pierces the surface beside a point, as a depth for the shore's foam.
float undineNearness(UndineLens lens, vec3 place, vec2 rest, float blur) {
    float nearest = 1e5;
#if UNDINE_QUALITY > 0
    float reach = min(1.5 * foamShore, 0.7);
    if (blur < 0.5 * reach) {
        // The pattern turns and stretches the few taps, so that they draw a ragged collar and not copies of the thing.
        vec3 noise = UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(rest, 0.6 * foamSize, vec2(0.6, 0.8)), blur / (0.6 * foamSize)).rgb;
        vec2 arm = vec2(cos(9.0 * noise.x), sin(9.0 * noise.x)) * reach * (0.25 + 0.6 * noise.x);
        for (int i = 0; i < 3 * UNDINE_QUALITY; i++) {
            vec3 offset = undineToScene(lens, undineOnScreen(lens, vec3(arm.x, 0.0, arm.y)));
#if !UNDINE_SCENE_LIGHT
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

// straight: what undineStraightBehind gives.
UndineBehind undineBehind(UndinePoint spot, UndineLens lens, vec3 straight) {
    vec3 offset = straight;
    vec2 uv = undineOnScreen(lens, vec3(0.0));
#if UNDINE_QUALITY > 0
    // A slope turns the ray by 1 - 1/n of itself. Where that finds something in front of the water, it is not turned.
    vec3 along = straight * min(3.0 / max(length(straight), 1e-6), 1.0);
    vec2 turned = undineOnScreen(lens, along - vec3(spot.normal.x, 0.0, spot.normal.z) * (length(along) * (1.0 - 1.0 / waterRefractiveIndex)));
    turned = 1.0 - abs(1.0 - abs(turned));
    vec3 found = undineToScene(lens, turned);
    if (dot(found, spot.toEye) < 0.0 && found.y < 0.0) {
        offset = found;
        uv = turned;
    }
#endif
    UndineBehind behind = UndineBehind(vec3(0.0), vec3(1.0), 1.0);
    float path = undinePathTo(offset, spot.toEye);
    vec3 kept = undineTransmittance(path);
    if (path < 3.0 * waterVisibility) {
        behind.passed = undineAsLight(undineSceneColor(uv)) * kept * undineLightDown(spot.place + offset, undineThickness(offset), spot.blur);
        behind.scattering = 1.0 - kept;
    }
#if !UNDINE_SCENE_LIGHT
    // The preset's own bed is traced, and shows where nothing else does.
    behind.cover = undineAboveBed(spot.place + offset, spot.range) * min(8.0 * max(kept.g, kept.b), 1.0);
    behind.passed *= behind.cover;
    behind.scattering *= behind.cover;
#endif
#if UNDINE_GLASS
    if (undineHasGlass) {
        float depth = undineGlassDepth(uv, lens.depthTerms);
        vec3 toGlass = undineOffsetTo(lens, uv, depth);
        if (depth > -lens.at.z && length(toGlass) < length(offset)) {
            vec4 glass = undineLayerAsLight(undineGlassColor(uv));
            vec3 clear = undineTransmittance(undinePathTo(toGlass, spot.toEye));
            behind.passed = behind.passed * (1.0 - glass.a) + glass.rgb * clear * undineTransmittance(undineThickness(toGlass));
            behind.scattering = mix(behind.scattering, 1.0 - clear, glass.a);
            behind.cover = mix(behind.cover, 1.0, glass.a);
        }
    }
#endif
    return behind;
}
