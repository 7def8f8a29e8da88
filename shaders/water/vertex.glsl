// One vertex of the water.
#include "optics/bed.glsl"
#include "optics/crest.glsl"
#include "optics/foam.glsl"
#include "optics/reflection.glsl"
#include "optics/whitecaps.glsl"
#include "style/facet_mesh.glsl"
#include "surface/breakers.glsl"
#include "surface/wake.glsl"
#include "water/mesh_point.glsl"

// Foam looks at the waves now and at this many earlier moments.
#define UNDINE_TRAIL_STEPS 7.0

// Decides which waves the vertex normals keep: all that they can at low quality, and none at high.
float undineNormalSpacing(float spacing) {
    float medium = UNDINE_SHORE == 1 ? 0.5 : 0.7;
    return UNDINE_QUALITY == 2 ? 1000000.0 : (UNDINE_QUALITY == 0 ? 0.45 : medium) * spacing;
}

// The waves at a vertex, and the lake or river that it may belong to.
struct UndineBase {
    UndineMotion motion;
    float lift; // of the water at rest, above sea level
    float seaShare;
    bool isCeded;
};

UndineBase undineBaseAt(vec2 rest, float spacing, bool isInland) {
    float normalSpacing = undineNormalSpacing(spacing);
    float trailStep = foamTrail / UNDINE_TRAIL_STEPS;
#if UNDINE_FLOW
    UndineInland inland = undineInlandAt(rest, spacing);
    float seaShare = isInland ? undineSeaReaches(inland.reach, inland.excess) : 1.0 - inland.ownShare;
    UndineFilter limits = undineFilter(seaShare > 0.0 ? spacing : 1e9, normalSpacing, trailStep);
    UndineMotion motion = undineCalmed(undineSumWaves(rest, limits), seaShare);
    bool isCeded = inland.presence > 0.5 && (inland.excess > 0.5 || inland.reach < 0.5);
    float lift = min(inland.lift, 0.6 * clamp(2.0 - 0.5 * spacing * undineFlowFrame.z, 0.0, 1.0));
    if (isInland) {
        // Far off, the land's mesh leaves out the bed of a river. This keeps the water on top of it.
        float range = length(vec3(rest.x, inland.excess, rest.y) - undineCamera);
        float raised = clamp(0.004 * range - 0.2, 0.0, 1.0 + 1.0 / undineFlowFrame.z);
        lift = inland.excess + raised * inland.reach * smoothstep(0.3, 3.0, inland.excess);
        isCeded = inland.excess < 0.02 && inland.reach > 0.5;
        motion.offset.xz = vec2(0.0);
    }
    // Above low quality the pixels sum a lake's waves, and at high quality the sea's too.
    vec2 slope = UNDINE_QUALITY == 0 ? inland.slope + inland.waveSlope : inland.slope;
    motion.tangentX.y = (UNDINE_QUALITY == 2 ? 0.0 : motion.tangentX.y) + slope.x;
    motion.tangentZ.y = (UNDINE_QUALITY == 2 ? 0.0 : motion.tangentZ.y) + slope.y;
    return UndineBase(motion, lift + inland.waves, seaShare, isCeded);
#else
    return UndineBase(undineSumWaves(rest, undineFilter(spacing, normalSpacing, trailStep)), 0.0, 1.0, false);
#endif
}

// surf: as undineSurf gives it.
void undineShapeBreakers(inout UndineMotion motion, vec2 rest, vec4 surf, float spacing) {
#if UNDINE_BREAKERS
    UndineWave breaking = undineBreakerShape(motion, rest, surf, spacing);
    if (UNDINE_QUALITY == 2) { // the pixels add their own sum to these tangents
        motion.tangentX = vec3(1.0, UNDINE_FLOW == 1 ? motion.tangentX.y : 0.0, 0.0);
        motion.tangentZ = vec3(0.0, UNDINE_FLOW == 1 ? motion.tangentZ.y : 0.0, 1.0);
    }
    motion.offset += breaking.offset;
    motion.tangentX += breaking.tangentX;
    motion.tangentZ += breaking.tangentZ;
#endif
}

float undineGustAt(vec2 rest, float spacing) {
    vec2 tile = detailSize * vec2(45.0, 70.0); // metres along and across the wind
    vec2 uv = undineTurn(rest + undineOrigin, vec2(detailDirection.x, -detailDirection.y)) / tile;
    return UNDINE_TEXTURE_BLURRED(undineFoamMap, uv, spacing / (43.0 * detailSize)).b;
}

float undineVertexFoam(UndineMotion motion, vec3 place, float seaShare) {
#if UNDINE_WHITECAPS
    return max(undineWaveFoam(motion), undineNearCaps(motion, length(place - undineCamera)) * seaShare);
#else
    return undineWaveFoam(motion);
#endif
}

// Under the preset's light. At low quality refraction and the sky's reflection are found here too.
void undineLightVertex(inout UndineMeshPoint mesh, UndineMotion motion, float seaShare, float spacing) {
#if !UNDINE_SCENE_LIGHT
    mesh.haze = undineHazeColor(mesh.place - undineCamera);
#endif
#if UNDINE_QUALITY == 0 && !UNDINE_SCENE_LIGHT
    vec3 normal = undineNormal(motion);
    vec3 toEye = normalize(undineToCamera(mesh.place));
    vec3 bed = undineBedBelow(mesh.place);
    UndineMedium medium = undineUnderPaint(undineMediumOver(mesh.place - vec3(0.0, bed.x, 0.0)));
    bed.x = mix(bed.x, max(medium.level - mesh.place.y + bed.x, 0.0), 1.0 - seaShare);
    vec3 bent = refract(-toEye, normal, 1.0 / waterRefractiveIndex);
    float glow = waterCrestGlow * undineCrestShare(mesh.height / undineHeightDeviation, normal, toEye) * seaShare;
    glow *= UNDINE_PAINTED == 1 ? 0.0 : clamp(0.3 * bed.x, 0.0, 1.0);
    mesh.lightFromBelow = undineLightFromBelow(medium, mesh.place, bent, bed, spacing * 4.0);
    mesh.lightFromBelow += waterCrestColor * undineCrestLight(toEye) * glow;
    mesh.depth = bed.x;
    mesh.mirroredSky = undineSky(undineMirrorDirection(normal, toEye, max(mesh.lostVariance, 0.0) + 0.01), 0.15);
#endif
}

// Keeps the rings to a box round an outline, with room for the waves to sway.
vec2 undineRestInBounds(vec2 rest) {
#if UNDINE_OUTLINE
    float margin = 0.1 + 6.0 * undineHeightDeviation;
    return clamp(rest, undineBoundsRow(2).xy - margin, undineBoundsRow(2).zw + margin);
#else
    return rest;
#endif
}

void undineBindVertex(inout UndineMeshPoint mesh) {
#if UNDINE_EDGED
    UndineBoundsSpot spot = undineBoundsAt(mesh.place.xz);
    float share = undineWaveShare(spot);
    mesh.place.y = mesh.place.y * share + spot.lift;
    mesh.height *= share;
    mesh.foam *= share;
    mesh.tangentX.y = mesh.tangentX.y * share + spot.slope.x;
    mesh.tangentZ.y = mesh.tangentZ.y * share + spot.slope.y;
#endif
#if UNDINE_STREAM
    mesh.phasor = spot.current;
    mesh.foam = max(mesh.foam, spot.white * spot.cover);
    mesh.whiteWater = 1.0 - spot.cover;
    // It is drawn a little toward the camera, so that it lies over the water that it joins and over a coarse bed.
    vec3 toCamera = undineToCamera(mesh.place);
    float range = length(toCamera);
    mesh.place += toCamera * min(0.0002 + 0.15 * mesh.whiteWater / (range + 1e-3), 0.2);
#endif
}

// The spacing is negative on the mesh of lakes and rivers.
UndineVertex undineWaterVertex(vec2 rest, float spacing) {
    bool isInland = UNDINE_FLOW == 1 && spacing < 0.0;
#if !UNDINE_STREAM
    undineSnapToFacets(rest, spacing);
#endif
    rest = undineRestInBounds(rest);
    spacing = abs(spacing);
#if UNDINE_POOL
    rest = clamp(rest + undineOrigin, -0.5 * poolSize - 0.1, 0.5 * poolSize + 0.1) - undineOrigin;
#endif
    UndineBase base = undineBaseAt(rest, spacing, isInland);
    UndineMotion motion = base.motion;
    vec2 moved = rest + motion.offset.xz * waterDisplace;
    motion.offset.y += undineSimulated(moved, 1.5 * spacing).z + undineWakes(moved, 0.7 * spacing).z;
    vec4 surf = UNDINE_SHORE == 1 ? undineSurfUnder(motion, rest) : vec4(0.0);
    undineShapeBreakers(motion, rest, surf, spacing);

    UndineMeshPoint mesh;
    mesh.place = vec3(rest.x, base.lift, rest.y) + motion.offset * waterDisplace;
    mesh.rest = rest;
    mesh.height = motion.offset.y;
    mesh.normalSpacing = undineNormalSpacing(spacing);
    mesh.tangentX = motion.tangentX;
    mesh.tangentZ = motion.tangentZ;
    mesh.lostVariance = undineSlopeVariance + motion.lostVariance;
    mesh.foam = undineVertexFoam(motion, mesh.place, base.seaShare);
    mesh.gust = undineGustAt(rest, spacing);
    mesh.isInland = isInland;
    mesh.isCeded = base.isCeded;
    mesh.phasor = UNDINE_SHORE == 1 ? clamp(motion.surfPhasor / (surf.w + 1e-4), -4.0, 4.0) : vec2(0.0);
    mesh.surfAmplitude = surf.w;
    mesh.whiteWater = surf.x * base.seaShare;
    mesh.shortWaveGain = UNDINE_SHORE == 1 ? motion.localGain : base.seaShare;
    mesh.haze = vec3(0.0);
    mesh.lightFromBelow = vec3(0.0);
    mesh.depth = 0.0;
    mesh.mirroredSky = vec3(0.0);
    undineBindVertex(mesh);
    undineLightVertex(mesh, motion, base.seaShare, spacing);
    return undinePackVertex(mesh);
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
