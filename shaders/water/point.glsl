// The surface under one pixel: what every shading model starts from.
#include "optics/bed.glsl"
#include "optics/foam.glsl"
#include "surface/detail.glsl"
#include "surface/pixel_waves.glsl"
#include "water/vertex.glsl"

struct UndinePoint {
    vec3 place;
    vec3 toEye;
    float range;
    vec3 normal;
    float slopeVariance; // of what is too small for the pixel
    float squeeze;       // 1 less the area of a patch of the surface
    float crest;         // the height of the waves, in standard deviations
    float depth;
    vec3 bed;            // the depth again, and the bed's slope
    float blur;          // the size of the pixel, in metres
    float foam;          // the amount, from every cause
    float waveFoam;      // the part that is not the shore's
    vec2 foamPattern;
    vec2 touchSlope; // of the simulated waves, which are shaded a little more than is real so that they show from above
    vec2 phasor; // of the banded waves
};

// perPixel: the screen derivatives of vertex.rest.xy, across (xy) and up (zw). bed: as undineBedBelow gives it.
// shallowness: the depth that decides the shore's foam.
UndinePoint undineWaterPointOver(UndineVertex vertex, vec4 perPixel, vec3 bed, float shallowness) {
    vec2 rest = vertex.rest.xy;
    float across = length(perPixel.xy);
    float up = length(perPixel.zw);
    vec2 footprint = vec2(min(across, up), max(across, up));

    UndineTangents tangents;
    tangents.alongX = vertex.tangentX.xyz;
    tangents.alongZ = vertex.tangentZ.xyz;
    tangents.lostVariance = vertex.tangentX.w;
#if UNDINE_QUALITY == 1
    tangents = undineAddPixelWaves(tangents, rest, vertex.rest.z, perPixel, vertex.surf.w);
#elif UNDINE_QUALITY == 2
    UndineFilter limits = undineFilter(0.0, 0.0, 0.0);
    limits.perPixel = perPixel;
    UndineMotion motion = undineSumWaves(rest, limits);
    tangents.alongX = motion.tangentX;
    tangents.alongZ = motion.tangentZ;
    tangents.lostVariance = undineSlopeVariance + motion.lostVariance;
#if UNDINE_SHORE
    vertex.surf.xy = motion.surfPhasor / (undineSurf(rest).w + 1e-4);
#endif
#endif
    tangents.lostVariance *= vertex.surf.w * vertex.surf.w;
    vec3 detail = undineDetail(rest, footprint, vertex.tangentZ.w);
    vec4 simulated = undineSimulated(vertex.place.xz, mix(footprint.x, footprint.y, 0.3));
    tangents.alongX.y += simulated.x;
    tangents.alongZ.y += simulated.y;
    vec3 area = cross(tangents.alongZ, tangents.alongX);

    UndinePoint spot;
    spot.place = vertex.place.xyz;
    vec3 toCamera = undineToCamera(spot.place);
    spot.range = max(length(toCamera), 1e-6);
    spot.toEye = toCamera / spot.range;
    spot.normal = normalize(vec3(area.x, max(area.y, 0.01), area.z) - vec3(detail.x, 0.0, detail.y));
    spot.slopeVariance = min(max(tangents.lostVariance, 0.0) + detail.z + waterRoughness * waterRoughness, 1.0);
    spot.squeeze = 1.0 - area.y;
    spot.crest = vertex.rest.w / undineHeightDeviation;
    spot.blur = sqrt(footprint.x * footprint.y);
    spot.bed = bed;
    spot.depth = spot.bed.x;
    // It gathers on the fronts of the small waves, which draws it out along their crests.
    spot.waveFoam = vertex.place.w * clamp(1.0 + 1.3 * dot(spot.normal.xz, detailDirection), 0.6, 1.25);
    spot.waveFoam = max(spot.waveFoam, simulated.w);
    spot.touchSlope = simulated.xy;
    spot.phasor = vertex.surf.xy;
#if UNDINE_SHORE
    spot.waveFoam = max(spot.waveFoam, undineSurfFoam(spot.phasor, vertex.surf.z));
#endif
    spot.foam = max(min(spot.waveFoam, 1.0), undineShoreFoam(shallowness));
    spot.foamPattern = vec2(0.5, 0.5);
    if (spot.foam > 0.0 || UNDINE_STYLISED == 1) {
        spot.foamPattern = undineFoamPattern(rest + detail.xy * (0.012 * foamSize), spot.blur);
    }
    return spot;
}

vec3 undineBedOf(UndineVertex vertex) {
    // A vertex under a hill would make the water beside it look dry.
    if (UNDINE_QUALITY == 0 && vertex.below.w >= 0.5) {
        return vec3(vertex.below.w, 0.0, 0.0);
    }
    return undineBedBelow(vertex.place.xyz);
}

UndinePoint undineWaterPoint(UndineVertex vertex, vec4 perPixel) {
    vec3 bed = undineBedOf(vertex);
    return undineWaterPointOver(vertex, perPixel, bed, bed.x);
}

// The water thins to nothing at the waterline, over a few pixels at least.
float undineWaterAlpha(UndinePoint spot) {
    float alpha = smoothstep(0.0, 0.012 + 0.05 * spot.blur, spot.depth);
#if UNDINE_RELIEF && !UNDINE_SCENE_LIGHT
    // Far off, the land's blocks may leave out a rock that the relief has. The water then stands in for it.
    alpha = max(alpha, smoothstep(40.0, 90.0, spot.range * undineReliefNodes.x) * step(undineApronShare(spot.place.xz), 0.01));
#endif
    return alpha;
}
