// The surface under one pixel: what every shading model starts from.
#include "optics/bed.glsl"
#include "optics/foam.glsl"
#include "optics/glitter.glsl"
#include "surface/detail.glsl"
#include "surface/rain.glsl"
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
    float sparks;   // how much more than its share of the glitter the pixel has
    float thinness; // of a breaker that stands up
    vec3 foamNormal;
    float unseenFoam; // the cover of whitecaps too small for the pixel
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
#endif
#if UNDINE_FLOW || UNDINE_BREAKERS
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
    vec4 baked = undineBreakerMap(rest);
    vec2 phasor = vertex.surf.xy;
    float white = vertex.surf.z;
    float range = length(vertex.place.xyz - undineCamera);
#if UNDINE_CASCADES
    float rough = 2.0 * detailStrength * mix(1.0, 1.5 * smoothstep(0.35, 0.62, gust) + 0.1, detailGusts);
    // Short waves bunch on the crests of long ones.
    rough *= clamp(1.0 + 0.12 * vertex.rest.w / undineHeightDeviation, 0.7, 1.3);
    UndineRipples ripples = undineCascades(rest, footprint, vertex.rest.z, vec2(vertex.surf.w * vertex.surf.w, rough * rough * (0.35 + 0.65 * vertex.surf.w)));
    vec3 detail = vec3(ripples.slope, ripples.shortLost);
    tangents.lostVariance -= ripples.tableDrawn;
#if UNDINE_QUALITY < 2 || UNDINE_BREAKERS
    // A few straight waves would rule lines over the far sea, so there broad noise bends them and breaks them into groups.
    float swellRange = length(UNDINE_PIXEL_WAVE(0).xy) * range * (UNDINE_QUALITY == 0 ? 0.9 : (UNDINE_QUALITY == 1 ? 0.4 : 0.2));
    float stray = (gust - 0.5) * smoothstep(1.5, 4.0, swellRange) * clamp(-5.0 - baked.x, 0.0, 3.0);
    vec2 shoreGain = UNDINE_BREAKERS == 1 ? baked.zw * seaShare : vec2(vertex.surf.w, 0.0);
    UndineSwell swell = undineLeadingSwell(rest, vertex.rest.z, perPixel, undineTurn(shoreGain, vec2(undineRoughSine(0.25 + stray), undineRoughSine(stray))) / (1.0 + 9.0 * stray * stray));
#endif
#if UNDINE_QUALITY < 2
    tangents.alongX.y += swell.slope.x;
    tangents.alongZ.y += swell.slope.y;
    tangents.lostVariance -= swell.slopeVariance;
#endif
#if UNDINE_BREAKERS
    // Where the mesh is too coarse for the surf, the pixels draw it from the map.
    float far = smoothstep(0.7, 1.6, swellRange);
    phasor = mix(phasor, swell.phasor, far);
    white = mix(white, smoothstep(-1.0, 1.0, baked.x) * seaShare * smoothstep(0.03, 0.3, 4.0 * undineHeightDeviation * length(baked.zw)), far);
#endif
#else
    vec3 detail = undineDetail(rest, footprint, gust);
#endif
    tangents.lostVariance *= vertex.surf.w * vertex.surf.w;
#if UNDINE_RAIN
    vec3 rain = undineRain(rest, mix(footprint.x, footprint.y, 0.25));
#else
    vec3 rain = vec3(0.0, 0.0, 0.0);
#endif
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
    detail += rain;
    float touchBlur = mix(footprint.x, footprint.y, 0.3);
    vec4 simulated = undineSimulated(vertex.place.xz, touchBlur) + undineWakes(vertex.place.xz, 1.5 * touchBlur);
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
    spot.phasor = phasor;
    spot.sparks = UNDINE_QUALITY == 0 || UNDINE_CASCADES == 0 ? 1.0 : undineSparks(rest, perPixel, footprint.y, vec2(vertex.tangentX.y, vertex.tangentZ.y));
    spot.thinness = 0.0;
    spot.unseenFoam = 0.0;
#if UNDINE_WHITECAPS
    vec2 caps = undineFarCaps(rest, range, footprint, vertex.surf.w, gust);
    spot.waveFoam = max(spot.waveFoam, caps.x);
    spot.unseenFoam = caps.y;
#endif
#if UNDINE_BREAKERS
    UndineBreaker breaker = undineBreakerOf(phasor, baked);
    vec2 breaking = undineBreakerLook(breaker, length(phasor), white);
    spot.waveFoam = max(spot.waveFoam, breaking.x);
    spot.thinness = breaking.y;
#elif UNDINE_SHORE
    spot.waveFoam = max(spot.waveFoam, undineSurfFoam(spot.phasor, vertex.surf.z));
#endif
    float shoreFoam = undineShoreFoam(shallowness);
#if UNDINE_BREAKERS && UNDINE_QUALITY > 0
    // The swash pushes a rim of foam up the sand, and drains back as a clear sheet.
    float rising = smoothstep(-0.7, 0.3, -phasor.x + 0.5 * phasor.y);
    float rim = (1.0 - smoothstep(0.02, 0.06 + 0.1 * spot.blur, shallowness)) * (0.6 + 0.6 * rising);
    shoreFoam = mix(shoreFoam, max(shoreFoam * (0.4 + 0.6 * rising), rim), white);
    spot.waveFoam *= mix(1.0, 0.45 + 0.55 * smoothstep(0.05, 0.5, shallowness), white);
#endif
#if UNDINE_FLOW
    spot.medium = undineFlowMedium(stream.node, stream.colorShare);
    spot.medium.level = (1.0 - seaShare) * (undineGround(spot.place.xz).x + bed.x);
    spot.cover = mix(1.0, smoothstep(-0.08, 0.0, stream.depth - 0.15 * stream.white), stream.depthShare);
    spot.waveFoam = max(spot.waveFoam, stream.white);
    shoreFoam *= mix(0.6 * running, 1.0, seaShare);
#endif
    spot.foam = max(min(spot.waveFoam, UNDINE_WHITECAPS + UNDINE_BREAKERS > 0 ? 1.3 : 1.0), shoreFoam);
    spot.foamNormal = UNDINE_QUALITY == 0 ? spot.normal : normalize(spot.normal + vec3(0.0, 0.5, 0.0) - vec3(3.5 * detail.x, 0.4, 3.5 * detail.y) * undineHeaped(spot.foam));
    spot.foamPattern = vec2(0.5, 0.5);
    if (spot.foam + spot.thinness > 0.0 || UNDINE_STYLISED == 1) {
        spot.foamPattern = undineFoamPattern(rest + detail.xy * (0.012 * foamSize), spot.blur, UNDINE_CASCADES == 1 ? (1.0 - smoothstep(0.2, 0.7, spot.foam)) * (1.0 - 0.6 * white) : 0.5);
#if UNDINE_FLOW
        spot.foamPattern = mix(spot.foamPattern, undineStreamFoam(ride, streamBlur), max(running, 1.0 - seaShare));
#endif
#if UNDINE_FLOW && UNDINE_QUALITY > 0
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

float undineFoamOver(UndinePoint spot) {
    return mix(undineFoamCover(spot.foam, spot.foamPattern, spot.blur), 1.0, spot.unseenFoam);
}

// The water thins to nothing at the waterline, over a few pixels at least.
float undineWaterAlpha(UndinePoint spot) {
    float alpha = smoothstep(0.0, 0.012 + 0.05 * spot.blur, spot.depth);
#if UNDINE_RELIEF && !UNDINE_SCENE_LIGHT && !UNDINE_GAME_BED
    // Far off, the land's blocks may leave out a rock that the relief has. The water then stands in for it.
    alpha = max(alpha, smoothstep(40.0, 90.0, spot.range * undineReliefNodes.x) * step(undineApronShare(spot.place.xz), 0.01) * spot.seaShare);
#endif
    return alpha * spot.cover;
}
