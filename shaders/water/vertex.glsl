// One vertex of the water, and what it hands to the pixels.
#include "optics/bed.glsl"
#include "optics/crest.glsl"
#include "optics/foam.glsl"
#include "optics/reflection.glsl"
#include "optics/whitecaps.glsl"
#include "surface/breakers.glsl"
#include "surface/wake.glsl"

struct UndineVertex {
    vec4 place;    // w: the amount of foam
    vec4 rest;     // z: the mesh's cell size; w: the height of the waves
    vec4 tangentX; // w: the variance of the slopes that the tangents leave out
    vec4 tangentZ; // w: gusts; 2 more on the mesh of lakes and rivers, and far less where the other mesh has the water
    vec4 surf;     // the banded waves as (cosine, sine) over their usual amplitude; white water; the gain of short waves
    vec3 haze;
    vec4 below;    // at low quality: the light from below; w: the depth
    vec3 above;    // at low quality: the mirrored sky
};

// Decides which waves the vertex normals keep: all that they can at low quality, and none at high.
float undineNormalSpacing(float spacing) {
    return UNDINE_QUALITY == 0 ? 0.45 * spacing : (UNDINE_QUALITY == 1 ? (UNDINE_SHORE == 1 ? 0.5 : 0.7) * spacing : 1000000.0);
}

// The sea's rings follow a river a little way up from its mouth, where its own mesh has already begun.
bool undineIsCeded(UndineVertex vertex) {
    return UNDINE_FLOW == 1 && vertex.tangentZ.w < -990.0;
}

// Whether a pixel must leave the depth alone, so that it does not hide the other mesh.
bool undineIsUnseen(UndineVertex vertex, float alpha) {
    return UNDINE_FLOW == 1 && (undineIsCeded(vertex) || (alpha <= 0.0 && vertex.tangentZ.w > 1.5));
}

// The spacing is negative on the mesh of lakes and rivers.
UndineVertex undineWaterVertex(vec2 rest, float spacing) {
#if UNDINE_POOL
    rest = clamp(rest + undineOrigin, -0.5 * poolSize - 0.1, 0.5 * poolSize + 0.1) - undineOrigin;
#endif
#if UNDINE_FLOW
    bool isOwnMesh = spacing < 0.0;
    spacing = abs(spacing);
#endif
    float normalSpacing = undineNormalSpacing(spacing);
    float lift = 0.0;
    float seaShare = 1.0;
    UndineMedium medium = undineSeaMedium();
#if UNDINE_FLOW
    UndineInland inland = undineInlandAt(rest, spacing);
    seaShare = isOwnMesh ? undineSeaReaches(inland.reach, inland.excess) : 1.0 - inland.ownShare;
    UndineMotion motion = undineCalmed(undineSumWaves(rest, undineFilter(seaShare > 0.0 ? spacing : 1e9, normalSpacing, foamTrail / 7.0)), seaShare);
    bool isCeded = isOwnMesh ? inland.excess < 0.02 && inland.reach > 0.5 : inland.presence > 0.5 && (inland.excess > 0.5 || inland.reach < 0.5);
    if (isOwnMesh) {
        // Far off, the land's mesh leaves out the bed of a river. This keeps the water on top of it.
        float cell = 1.0 / undineFlowFrame.z;
        float range = length(vec3(rest.x, inland.excess, rest.y) - undineCamera);
        lift = inland.excess + clamp(0.004 * range - 0.2, 0.0, 1.0 + cell) * inland.reach * smoothstep(0.3, 3.0, inland.excess);
        motion.offset.xz = vec2(0.0, 0.0);
    } else {
        lift = min(inland.lift, 0.6 * clamp(2.0 - 0.5 * spacing * undineFlowFrame.z, 0.0, 1.0));
    }
    lift += inland.waves;
#if UNDINE_QUALITY == 0
    inland.slope += inland.waveSlope; // otherwise the pixels sum them
#endif
    motion.tangentX.y = (UNDINE_QUALITY == 2 ? 0.0 : motion.tangentX.y) + inland.slope.x;
    motion.tangentZ.y = (UNDINE_QUALITY == 2 ? 0.0 : motion.tangentZ.y) + inland.slope.y;
#else
    UndineMotion motion = undineSumWaves(rest, undineFilter(spacing, normalSpacing, foamTrail / 7.0));
#endif
    vec2 moved = rest + motion.offset.xz * waterDisplace;
    motion.offset.y += undineSimulated(moved, 1.5 * spacing).z + undineWakes(moved, 0.7 * spacing).z;
#if UNDINE_SHORE
    vec4 surf = undineSurf(rest);
#endif
#if UNDINE_BREAKERS
    UndineWave breaking = undineBreakerShape(motion, rest, surf, spacing);
#if UNDINE_QUALITY == 2
    // The pixels add their own sum to these tangents.
    motion.tangentX = vec3(1.0, UNDINE_FLOW == 1 ? motion.tangentX.y : 0.0, 0.0);
    motion.tangentZ = vec3(0.0, UNDINE_FLOW == 1 ? motion.tangentZ.y : 0.0, 1.0);
#endif
    motion.offset += breaking.offset;
    motion.tangentX += breaking.tangentX;
    motion.tangentZ += breaking.tangentZ;
#endif
    vec3 place = vec3(rest.x, lift, rest.y) + motion.offset * waterDisplace;
    float lostVariance = undineSlopeVariance + motion.lostVariance;
    vec2 gustUv = undineTurn(rest + undineOrigin, vec2(detailDirection.x, -detailDirection.y)) / (detailSize * vec2(45.0, 70.0));
    float gust = UNDINE_TEXTURE_BLURRED(undineFoamMap, gustUv, spacing / (43.0 * detailSize)).b;

    UndineVertex vertex;
    vertex.place = vec4(place, undineWaveFoam(motion));
#if UNDINE_WHITECAPS
    vertex.place.w = max(vertex.place.w, undineNearCaps(motion, length(place - undineCamera)) * seaShare);
#endif
    vertex.rest = vec4(rest, normalSpacing, motion.offset.y);
    vertex.tangentX = vec4(motion.tangentX, lostVariance);
    vertex.tangentZ = vec4(motion.tangentZ, gust);
#if UNDINE_FLOW
    vertex.tangentZ.w = isCeded ? -1000.0 : gust + (isOwnMesh ? 2.0 : 0.0);
#endif
    vertex.surf = vec4(0.0, 0.0, 0.0, seaShare);
#if UNDINE_SHORE
    vertex.surf = vec4(clamp(motion.surfPhasor / (surf.w + 1e-4), -4.0, 4.0), surf.x * seaShare, motion.localGain);
#if UNDINE_QUALITY == 2
    vertex.surf.x = surf.w; // the pixels sum their own phasor
#endif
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
#if UNDINE_FLOW
    medium = undineMediumOver(place - vec3(0.0, bed.x, 0.0));
    bed.x = mix(bed.x, max(medium.level - place.y + bed.x, 0.0), 1.0 - seaShare);
#endif
    vec3 bent = refract(-toEye, normal, 1.0 / waterRefractiveIndex);
    vertex.below = vec4(undineLightFromBelow(medium, place, bent, bed, spacing * 4.0), bed.x);
    float glow = waterCrestGlow * undineCrestShare(motion.offset.y / undineHeightDeviation, normal, toEye) * seaShare;
    vertex.below.rgb += waterCrestColor * undineCrestLight(toEye) * (glow * clamp(0.3 * bed.x, 0.0, 1.0));
    vertex.above = undineSky(undineMirrorDirection(normal, toEye, max(lostVariance, 0.0) + 0.01), 0.15);
#endif
    return vertex;
}

#if UNDINE_FLOW
// Lakes and rivers are drawn in blocks, whose odd nodes slide onto the even ones before the next size takes over.
// block: its corner in the preset, and its cell, which is negative for the largest. A cell is used up to `sharpness`
// cells from the camera, which is taken to be at least `clearance` away. Returns what undineWaterVertex takes.
vec3 undineInlandRest(vec2 node, vec3 block, float clearance, float sharpness) {
    vec2 corner = block.xy - undineOrigin;
    float cell = abs(block.z);
    vec2 away = abs(corner + node * cell - undineCamera.xz);
    float range = max(max(away.x, away.y), clearance);
    vec2 slid = node - fract(node * 0.5) * 2.0 * clamp((range / (sharpness * block.z) - 0.7) / 0.25, 0.0, 1.0);
    vec2 rest = corner + slid * cell;
    // A page's far edge is the next page's, and that may be the empty one.
    vec2 found = undineFlowNode(rest);
    if (found.x < 17.0 && found.y < undineFlowSize.y + 17.0) {
        rest -= min(slid, 1.0) * (0.01 * cell);
    }
    return vec3(rest.x, rest.y, -2.0 * range / sharpness);
}
#endif
