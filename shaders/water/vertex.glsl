// One vertex of the water, and what it hands to the pixels.
#include "optics/bed.glsl"
#include "optics/foam.glsl"
#include "optics/reflection.glsl"
#include "optics/surf.glsl"

struct UndineVertex {
    vec4 place;    // w: the amount of foam
    vec4 rest;     // z: the mesh's cell size; w: the height of the waves
    vec4 tangentX; // w: the variance of the slopes that the tangents leave out
    vec4 tangentZ; // w: gusts
    vec4 surf;     // the banded waves as (cosine, sine) over their usual amplitude; white water; the gain of short waves
    vec3 haze;
    vec4 below;    // at low quality: the light from below; w: the depth
    vec3 above;    // at low quality: the mirrored sky
};

// Decides which waves the vertex normals keep: all that they can at low quality, and none at high.
float undineNormalSpacing(float spacing) {
    return UNDINE_QUALITY == 0 ? 0.45 * spacing : (UNDINE_QUALITY == 1 ? (UNDINE_SHORE == 1 ? 0.5 : 0.7) * spacing : 1000000.0);
}

UndineVertex undineWaterVertex(vec2 rest, float spacing) {
#if UNDINE_POOL
    rest = clamp(rest + undineOrigin, -0.5 * poolSize - 0.1, 0.5 * poolSize + 0.1) - undineOrigin;
#endif
    float normalSpacing = undineNormalSpacing(spacing);
    UndineMotion motion = undineSumWaves(rest, undineFilter(spacing, normalSpacing, foamTrail / 7.0));
    motion.offset.y += undineSimulated(rest + motion.offset.xz * waterDisplace, 1.5 * spacing).z;
    vec3 place = vec3(rest.x, 0.0, rest.y) + motion.offset * waterDisplace;
    float lostVariance = undineSlopeVariance + motion.lostVariance;
    vec2 gustUv = undineTurn(rest + undineOrigin, vec2(detailDirection.x, -detailDirection.y)) / (detailSize * vec2(45.0, 70.0));
    float gust = UNDINE_TEXTURE_BLURRED(undineFoamMap, gustUv, spacing / (43.0 * detailSize)).b;

    UndineVertex vertex;
    vertex.place = vec4(place, undineWaveFoam(motion));
    vertex.rest = vec4(rest, normalSpacing, motion.offset.y);
    vertex.tangentX = vec4(motion.tangentX, lostVariance);
    vertex.tangentZ = vec4(motion.tangentZ, gust);
    vertex.surf = vec4(0.0, 0.0, 0.0, 1.0);
#if UNDINE_SHORE
    vec4 surf = undineSurf(rest);
    vertex.surf = vec4(clamp(motion.surfPhasor / (surf.w + 1e-4), -4.0, 4.0), surf.x, motion.localGain);
#endif
    vertex.haze = vec3(0.0, 0.0, 0.0);
#if !UNDINE_SCENE_LIGHT
    vertex.haze = undineHazeColor(place - undineCamera);
#endif
    vertex.below = vec4(0.0, 0.0, 0.0, 0.0);
    vertex.above = vec3(0.0, 0.0, 0.0);
#if UNDINE_QUALITY == 0 && !UNDINE_SCENE_LIGHT
    vec3 normal = undineNormal(motion);
    vec3 toEye = normalize(undineToCamera(place));
    vec3 bed = undineBedBelow(place);
    vec3 bent = refract(-toEye, normal, 1.0 / waterRefractiveIndex);
    vertex.below = vec4(undineLightFromBelow(place, bent, bed, spacing * 4.0), bed.x);
    vertex.above = undineSky(undineMirrorDirection(normal, toEye, max(lostVariance, 0.0) + 0.01), 0.15);
#endif
    return vertex;
}
