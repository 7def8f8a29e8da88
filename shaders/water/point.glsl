// The surface under one pixel: what every shading model starts from.
#include "optics/bed.glsl"
#include "optics/foam.glsl"
#include "surface/detail.glsl"
#include "surface/pixel_waves.glsl"
#include "water/stream.glsl"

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
    UndineMedium medium;
    float seaShare; // 0 on a lake or a river
    float cover;    // 0 where their mesh lies over dry land
};

// perPixel: the screen derivatives of vertex.rest.xy, across (xy) and up (zw). bed: as undineBedBelow gives it.
// shallowness: the depth that decides the shore's foam.
UndinePoint undineWaterPointOver(UndineVertex vertex, vec4 perPixel, vec3 bed, float shallowness) {
    vec2 rest = vertex.rest.xy;
    float across = length(perPixel.xy);
    float up = length(perPixel.zw);
    vec2 footprint = vec2(min(across, up), max(across, up));

    float seaShare = 1.0;
    float gust = vertex.tangentZ.w;
#if UNDINE_FLOW
    UndineStream stream = undineStreamOf(vertex);
    seaShare = stream.seaShare;
    gust = stream.isOwnMesh ? gust - 2.0 : gust;
#endif

    UndineTangents tangents;
    tangents.alongX = vertex.tangentX.xyz;
    tangents.alongZ = vertex.tangentZ.xyz;
    tangents.lostVariance = vertex.tangentX.w;
#if UNDINE_QUALITY == 1
    tangents = undineAddPixelWaves(tangents, rest, vertex.rest.z, perPixel, vertex.surf.w);
#elif UNDINE_QUALITY == 2
    UndineFilter limits = undineFilter(0.0, 0.0, 0.0);
    limits.perPixel = perPixel;
    limits.spacing = seaShare > 0.0 ? 0.0 : 1e9;
    UndineMotion motion = undineSumWaves(rest, limits);
#if UNDINE_FLOW
    motion = undineCalmed(motion, seaShare);
    motion.tangentX.y += vertex.tangentX.y;
    motion.tangentZ.y += vertex.tangentZ.y;
#endif
    tangents.alongX = motion.tangentX;
    tangents.alongZ = motion.tangentZ;
    tangents.lostVariance = undineSlopeVariance + motion.lostVariance;
#if UNDINE_SHORE
    vertex.surf.xy = motion.surfPhasor / (vertex.surf.x + 1e-4);
#endif
#endif
    tangents.lostVariance *= vertex.surf.w * vertex.surf.w;
    vec3 detail = undineDetail(rest, footprint, gust);
#if UNDINE_FLOW
    float streamBlur = mix(footprint.x, footprint.y, 0.25);
    UndineRide ride = undineRideOf(rest, stream.velocity, streamBlur);
    float running = smoothstep(0.05, 0.6, length(stream.velocity));
    float breeze = mix(0.12 + 0.6 * smoothstep(0.0, 110.0, stream.peakCode), 1.0, seaShare) * (1.0 - 0.8 * running);
    detail = detail * vec3(breeze, breeze, breeze * breeze) + undineStreamRipples(stream, ride, streamBlur);
#if UNDINE_QUALITY > 0
    detail.xy += (undineLakeWaves(rest, stream.peakCode, undineFlowBytes(floor(stream.node) + vec2(85.0, 0.0)).w, stream.depth, 0.8 * footprint.y).yz +
                  undineInlandRipples(rest, 0.8 * footprint.y).yz) * (1.0 - seaShare);
#endif
#endif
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
    spot.medium = undineSeaMedium();
    spot.seaShare = seaShare;
    spot.cover = 1.0;
    // It gathers on the fronts of the small waves, which draws it out along their crests.
    spot.waveFoam = vertex.place.w * clamp(1.0 + 1.3 * dot(spot.normal.xz, detailDirection), 0.6, 1.25);
    spot.waveFoam = max(spot.waveFoam, simulated.w);
    spot.touchSlope = simulated.xy;
    spot.phasor = vertex.surf.xy;
#if UNDINE_SHORE
    spot.waveFoam = max(spot.waveFoam, undineSurfFoam(spot.phasor, vertex.surf.z));
#endif
    float shoreFoam = undineShoreFoam(shallowness);
#if UNDINE_FLOW
    spot.medium = undineFlowMedium(stream.node, stream.colorShare);
    spot.medium.level = (1.0 - seaShare) * (undineGround(spot.place.xz).x + bed.x);
    spot.cover = mix(1.0, smoothstep(-0.08, 0.0, stream.depth - 0.15 * stream.white), stream.depthShare);
    spot.waveFoam = max(spot.waveFoam, stream.white);
    shoreFoam *= mix(0.6 * running, 1.0, seaShare);
#endif
    spot.foam = max(min(spot.waveFoam, 1.0), shoreFoam);
    spot.foamPattern = vec2(0.5, 0.5);
    if (spot.foam > 0.0 || UNDINE_STYLISED == 1) {
        spot.foamPattern = undineFoamPattern(rest + detail.xy * (0.012 * foamSize), spot.blur);
#if UNDINE_FLOW
        spot.foamPattern = mix(spot.foamPattern, undineStreamFoam(ride, streamBlur), max(running, 1.0 - seaShare));
        vec2 slope = vec2(vertex.tangentX.y, vertex.tangentZ.y);
        spot.foamPattern = mix(spot.foamPattern, undineFallFoam(spot.place, slope, footprint.x), 0.85 * smoothstep(0.35, 0.8, length(slope)) * (1.0 - seaShare));
#endif
    }
    return spot;
}

vec3 undineBedOf(UndineVertex vertex) {
    // A vertex under a hill would make the water beside it look dry.
    if (UNDINE_QUALITY == 0 && UNDINE_FLOW == 0 && vertex.below.w >= 0.5) {
        return vec3(vertex.below.w, 0.0, 0.0);
    }
    vec3 bed = undineBedBelow(vertex.place.xyz);
#if UNDINE_FLOW
    UndineStream stream = undineStreamOf(vertex);
    bed.x = mix(bed.x, mix(stream.depth, max(bed.x, 1.0), smoothstep(1.0, 3.0, stream.depth)), stream.depthShare);
#endif
    return bed;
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
    alpha = max(alpha, smoothstep(40.0, 90.0, spot.range * undineReliefNodes.x) * step(undineApronShare(spot.place.xz), 0.01) * spot.seaShare);
#endif
    return alpha * spot.cover;
}
