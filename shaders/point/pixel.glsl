// What the steps of undineWaterPointOver hand on to each other.
#include "point/point.glsl"
#include "water/stream.glsl"

struct UndinePixel {
    UndineMeshPoint mesh;
    vec4 perPixel;
    vec2 footprint;
    float rippleBlur; // between the footprint's sides, which keeps the most detail without sparkling
    UndineTangents tangents;
    vec2 rippleSlope;
    float rippleVariance; // of the ripples that are too small to draw
    vec2 ringSlope;
    vec4 touch;      // slope, height and foam of wakes and simulated waves
    vec4 breakerMap; // as undineBreakerMap gives it
    UndineStream stream;
    UndineRide ride;
    float running; // from 0 in still water to 1 in a river
#if UNDINE_ZONES
    UndineZoning zoning;
    float shoreGain; // of the short waves, without the zones'
#endif
};

UndinePixel undinePixelOf(UndineMeshPoint mesh, vec4 perPixel) {
    float across = length(perPixel.xy);
    float up = length(perPixel.zw);
    UndinePixel here;
    here.mesh = mesh;
    here.perPixel = perPixel;
    here.footprint = vec2(min(across, up), max(across, up));
    here.rippleBlur = mix(here.footprint.x, here.footprint.y, 0.25);
    here.tangents = UndineTangents(mesh.tangentX, mesh.tangentZ, mesh.lostVariance);
    here.rippleSlope = vec2(0.0);
    here.rippleVariance = 0.0;
    here.ringSlope = vec2(0.0);
    here.touch = vec4(0.0);
#if UNDINE_ZONES
    here.zoning = undineZoningAt(mesh.rest);
    here.shoreGain = mesh.shortWaveGain;
    here.mesh.shortWaveGain *= undineZonedShortGain(here.zoning);
    here.breakerMap = undineZonedBreakerMap(mesh.rest, here.zoning, mesh.whiteWater);
#else
    here.breakerMap = undineBreakerMap(mesh.rest);
#endif
    here.stream = UndineStream(vec2(0.0), vec2(0.0), 0.0, 0.0, 0.0, 1.0, 0.0, 0.0);
    here.ride = UndineRide(vec4(0.0), vec4(0.0), vec2(0.0));
    here.running = 0.0;
    return here;
}

// The point with its normal, before any foam but that of the mesh and of wakes. bed: as undineBedBelow gives it.
UndinePoint undineBarePoint(UndinePixel here, vec3 bed) {
    vec3 area = cross(here.tangents.alongZ, here.tangents.alongX);
    vec3 toCamera = undineToCamera(here.mesh.place);
    float gain = here.mesh.shortWaveGain;
    float lost = max(here.tangents.lostVariance * gain * gain, 0.0) + here.rippleVariance;
    UndinePoint spot;
    spot.place = here.mesh.place;
    spot.range = max(length(toCamera), 1e-6);
    spot.toEye = toCamera / spot.range;
    spot.normal = normalize(vec3(area.x - here.rippleSlope.x, max(area.y, 0.01), area.z - here.rippleSlope.y));
    spot.slopeVariance = min(lost + waterRoughness * waterRoughness, 1.0);
    spot.squeeze = 1.0 - area.y;
    spot.crest = here.mesh.height / undineHeightDeviation;
    spot.depth = bed.x;
    spot.bed = bed;
    spot.blur = sqrt(here.footprint.x * here.footprint.y);
    // Foam gathers on the fronts of the small waves, which draws it out along their crests.
    float gathered = clamp(1.0 + 1.3 * dot(spot.normal.xz, detailDirection), 0.6, 1.25);
    spot.waveFoam = max(here.mesh.foam * gathered, here.touch.w);
    spot.shoreFoam = 0.0;
    spot.foam = 0.0;
    spot.unseenFoam = 0.0;
    spot.foamPattern = vec2(0.5);
    spot.foamNormal = spot.normal;
    spot.touchSlope = here.touch.xy;
    spot.ringSlope = here.ringSlope;
    spot.phasor = here.mesh.phasor;
    spot.medium = undineSeaMedium();
    spot.seaShare = here.stream.seaShare;
    spot.cover = 1.0;
    spot.sparks = 1.0;
    spot.thinness = 0.0;
    spot.rest = here.mesh.rest;
    spot.perPixel = here.perPixel;
    spot.footprint = here.footprint;
    spot.current = here.stream.velocity;
    spot.contactRange = 1e5;
    return spot;
}
