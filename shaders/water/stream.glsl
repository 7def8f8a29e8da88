// A lake or a river under one pixel.
#include "optics/foam.glsl"
#include "optics/medium.glsl"
#include "water/vertex.glsl"

struct UndineStream {
    vec2 node;
    vec2 velocity;
    float white;
    float depth;      // the map's, which is exact where the ground's map has too few digits
    float depthShare; // how far that is to be taken
    float seaShare;
    float colorShare;
    float peakCode;
};

// Two copies of a pattern take turns to ride the current (Vlachos, "Water Flow in Portal 2", 2010). Each place has its
// own beat, so that nothing pulses, and the weights keep the contrast.
struct UndineRide {
    vec4 places;
    vec4 jumps; // in tiles: each turn starts with another part of the pattern
    vec2 weights;
};

#if UNDINE_FLOW
UndineStream undineStreamOf(UndineMeshPoint mesh) {
    UndineStream stream;
    stream.node = undineFlowNode(mesh.place.xz);
    vec4 kind = undineFlowTap(stream.node, 2.0);
    vec4 look = undineFlowTap(stream.node, 3.0);
    float presence = mesh.isInland ? max(kind.x, smoothstep(0.6, 1.0, mesh.place.y)) : kind.x;
    float lift = mesh.place.y - mesh.height;
    stream.seaShare = 1.0 - presence * (1.0 - undineSeaReaches(kind.y, lift));
    stream.depth = undineFlowDepth(255.0 * kind.w);
    stream.depthShare = mesh.isInland ? max(smoothstep(0.3, 1.0, lift), 1.0 - kind.y) : 0.0;
    // Where the tide has come in over the river, it has slowed it and thinned its colour.
    float risen = UNDINE_QUALITY == 0 ? 0.0 : kind.y * max(-max(undineGround(mesh.place.xz).x + stream.depth, undineFlowMore.x), 0.0);
    float kept = (max(stream.depth, 0.0) + 0.05) / (max(stream.depth, 0.0) + 0.05 + risen);
    vec2 coded = (255.0 * look.xy - 128.0) / 128.0;
    stream.velocity = 2.0 * coded / max(1.0 - abs(coded), 0.05) * (presence * kept);
    stream.white = look.z * presence * kept * kept * mix(0.45, 1.0, smoothstep(0.0, 0.2, stream.depth + risen));
    stream.colorShare = look.w * presence * sqrt(kept);
    stream.peakCode = 255.0 * kind.z;
    return stream;
}
#endif

#if UNDINE_CURRENT
UndineRide undineRideOf(vec2 rest, vec2 velocity, float blur) {
    vec2 uv = undineTile(rest, 23.0, vec2(0.6, 0.8));
    float beat = UNDINE_QUALITY == 0 ? 0.15 * (undineRoughSine(2.0 * uv.x) + undineRoughSine(3.0 * uv.y))
                                     : 1.6 * (UNDINE_TEXTURE_BLURRED(undineFoamMap, uv, max(blur, 0.3) / 23.0).b - 0.5);
    vec2 turns = 1.25 * undineSeconds + beat + vec2(0.0, 0.5);
    vec2 seconds = (fract(turns) - 0.5 - beat) / 1.25; // the beat must not move the pattern, or it would stretch it
    return UndineRide(rest.xyxy - velocity.xyxy * seconds.xxyy,
                      fract((2.0 * floor(turns) + vec2(0.0, 1.0)).xxyy * vec4(37.0, 23.0, 37.0, 23.0) / 128.0),
                      normalize(1.0001 - abs(2.0 * fract(turns) - 1.0)));
}

vec2 undineTileSlope(vec2 uv, float blur) {
#if UNDINE_CASCADES
    vec4 parts = 6.0 * UNDINE_CASCADE(0.5 * uv, 0.5 * blur, 4.0) - 3.0;
    return parts.xy * undineRoughSine(8.0 * undineCascadeClock.y + 0.25) + parts.zw * undineRoughSine(8.0 * undineCascadeClock.y);
#else
    return UNDINE_DETAIL_SLOPE(uv, blur);
#endif
}

vec2 undineRiddenSlope(UndineRide ride, float size, float blur) {
    vec2 heading = vec2(1.0, 0.0);
    return (undineTileSlope(undineTile(ride.places.xy, size, heading) + ride.jumps.xy, blur / size) * ride.weights.x +
            undineTileSlope(undineTile(ride.places.zw, size, heading) + ride.jumps.zw, blur / size).yx * ride.weights.y) * clamp(2.0 - 10.0 * blur / size, 0.0, 1.0);
}

// The slopes of the ripples on a current, and in z the variance of those too small to draw.
vec3 undineStreamRipples(UndineStream stream, UndineRide ride, float blur) {
    float speed = length(stream.velocity);
    float strength = 0.075 * smoothstep(0.03, 0.5, speed) + 0.035 * min(speed, 3.0) + 0.16 * stream.white;
    vec2 slope = undineRiddenSlope(ride, 9.0, blur);
#if UNDINE_QUALITY == 2
    slope = 0.85 * slope + 0.55 * undineRiddenSlope(ride, 2.9, blur);
#endif
    return vec3(slope * strength, strength * strength * blur * blur / (0.05 + blur * blur));
}

vec2 undineStreamFoam(UndineRide ride, float blur) {
    vec2 heading = vec2(0.96, 0.28);
    vec2 first = UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(ride.places.xy, 4.0, heading) + ride.jumps.xy, blur / 4.0).xy;
    vec2 second = UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(ride.places.zw, 5.7, vec2(0.6, -0.8)) + ride.jumps.zw, blur / 5.7).xy;
    return 0.5 + 0.85 * ((first - 0.5) * ride.weights.x + (second - 0.5) * ride.weights.y);
}

// On a fall the foam is drawn out into ropes, which run straight down. slope: that of the level.
vec2 undineFallFoam(vec3 place, vec2 slope, float blur) {
    vec2 uv = vec2((abs(slope.x) > abs(slope.y) ? place.z : place.x) / 4.0, (place.y + 5.0 * undineSeconds) / 20.0);
    return UNDINE_TEXTURE_BLURRED(undineFoamMap, uv, blur / 8.0).xy;
}

#endif

#if UNDINE_FLOW
// The hills round water that the mirror's plane is not at: their albedo, premultiplied by their cover.
vec4 undineMirroredBanks(vec3 place, vec3 mirrored, bool isWanted) {
    vec4 banks = vec4(0.0, 0.0, 0.0, 0.0);
#if UNDINE_QUALITY > 0
    float range = 0.5 * undineApronWidth;
    int count = isWanted ? 4 * UNDINE_QUALITY : 0;
    for (int i = 0; i < count; i++) {
        vec3 along = place + mirrored * range;
        vec4 ground = undineCoarseGround(along.xz);
        float cover = smoothstep(-0.04, 0.06, (ground.x - along.y) / range) * (UNDINE_QUALITY == 1 ? 0.9 : 0.8);
        vec3 normal = undineGroundNormal(ground);
        vec3 albedo = mix(0.75 * groundGrass, groundRock, undineRockShare(normal, 0.0)) * (0.4 + 0.7 * ground.w * max(dot(normal, undineSunDirection), 0.0));
        banks = mix(banks, vec4(albedo, 1.0), cover);
        range *= UNDINE_QUALITY == 1 ? 0.27 : 0.5;
    }
#endif
    return banks;
}

// How well a mirror at that level serves a point.
float undineMirrorSuits(vec3 place, float level, float range) {
    return 1.0 - smoothstep(0.5, 1.0, abs(place.y - level) / (0.5 + 0.015 * range + (level == 0.0 ? 4.0 * undineHeightDeviation : 0.0)));
}
#endif
