// Breaking waves, for the eye alone. The shore field has the time since the strongest band broke at each place, and the
// Iribarren number there, which tells spilling from plunging and surging (Battjes, "Surf Similarity", 1974).
#include "optics/surf.glsl"
#include "surface/tiling.glsl"
#include "surface/waves.glsl"

// undineSurf and undineBreakerMap for water whose motion is known.
vec4 undineSurfUnder(UndineMotion motion, vec2 rest) {
#if UNDINE_ZONES
    return undineZonedSurf(rest, motion.zoning, motion.zonedSurf);
#else
    return undineSurf(rest);
#endif
}

vec4 undineBreakerMapUnder(UndineMotion motion, vec2 rest, float white) {
#if UNDINE_ZONES
    return undineZonedBreakerMap(rest, motion.zoning, white);
#else
    return undineBreakerMap(rest);
#endif
}

#if UNDINE_BREAKERS
struct UndineBreaker {
    float ahead;    // of the nearest crest, in radians
    float passing;  // what `progress` is whenever a crest is here
    float progress; // of that crest: its lip leaves at 0, and lands at 1
    float plunge;   // how much it does
    float surge;
};

// phasor: the banded waves as (cosine, sine), over their usual amplitude. baked: as undineBreakerMap gives it.
UndineBreaker undineBreakerOf(vec2 phasor, vec4 baked) {
    float iribarren = baked.y * breakersPlunge;
    UndineBreaker breaker;
    breaker.ahead = atan(-phasor.x, phasor.y + 1e-6);
    // The high waves of a set break further out than the low ones.
    breaker.passing = 0.45 * baked.x + 1.3 * (min(length(phasor), 1.5) - 1.0) + 0.2;
    breaker.progress = breaker.passing - 0.45 * breaker.ahead;
    breaker.surge = smoothstep(1.6, 2.6, iribarren);
    breaker.plunge = smoothstep(0.3, 0.5, iribarren) * (1.0 - breaker.surge);
    return breaker;
}

// How far a point of the wave's profile moves forward, in radians; and forward and up, in wave heights.
vec3 undineBreakerProfile(float ahead, UndineBreaker breaker, float white, float sharpness) {
    float progress = breaker.progress;
    // The trough in front is drawn in under the crest, until the face stands upright.
    float steep = smoothstep(-1.4, 0.3, progress) * max(0.55 * white * (1.0 - breaker.surge), breaker.plunge * (0.95 - 0.42 * smoothstep(1.0, 1.8, progress)));
    float drawn = ahead * mix(0.25 * breaker.plunge * smoothstep(-2.6, -0.4, ahead), 1.0, smoothstep(-0.4, 0.2, ahead)) * (1.0 - smoothstep(1.4, UNDINE_PI, ahead));
    float crest = 1.0 - smoothstep(0.0, 1.5, abs(ahead - 0.35));
    float rearing = 0.3 * steep * (1.0 - smoothstep(0.8, 2.0, progress));
    // The lip's upper and lower sides fly along the same parabola, each from its own place on the wave.
    float flight = clamp(progress, 0.0, 1.0) * smoothstep(-0.05, 0.65, ahead) * (1.0 - smoothstep(0.75, 1.3, ahead));
    float hollow = smoothstep(0.0, 0.6, progress) * smoothstep(0.7, 1.1, ahead) * (1.0 - smoothstep(1.3, 2.3, ahead));
    float lift = smoothstep(0.0, 0.5, progress) * smoothstep(0.2, 0.7, ahead) * (1.0 - smoothstep(0.8, 1.45, ahead));
    vec2 thrown = vec2(1.25 * flight - 0.5 * hollow, flight * (0.7 - 1.75 * flight) - 0.02 * hollow + 0.34 * lift) *
                  (breaker.plunge * sharpness * (1.0 - smoothstep(1.05, 1.6, progress)));
    return vec3(-steep * drawn, thrown.x, thrown.y + rearing * crest);
}

// How much of the white water's heap a point is under.
float undineBore(UndineBreaker breaker) {
    float formed = smoothstep(0.0, mix(1.2, 0.35, breaker.plunge), breaker.progress - 0.8 * breaker.plunge);
    float front = mix(0.25, 1.65, formed);
    return min(3.0 * formed, 1.0) * (1.0 - smoothstep(front - 0.25, front + 0.3, breaker.ahead)) * smoothstep(-1.3, 0.4, breaker.ahead) * (1.0 - 0.8 * breaker.surge);
}

float undineBoreLump(vec2 rest, float size, float spacing) {
    return UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(rest, size, vec2(0.8, 0.6)), max(spacing / size, 0.02)).b - 0.5;
}

// What breaking adds to the offset and the tangents. surf: as undineSurf gives it.
UndineWave undineBreakerShape(UndineMotion motion, vec2 rest, vec4 surf, float spacing) {
    vec2 phasor = motion.surfPhasor / (surf.w + 1e-4);
    UndineBreaker breaker = undineBreakerOf(phasor, undineBreakerMapUnder(motion, rest, surf.x));
    vec2 waveVector = motion.surfWaveVector.xy / (motion.surfWaveVector.z + 1e-12);
    float k = max(length(waveVector), 1e-3);
    vec3 heading = vec3(waveVector.x, 0.0, waveVector.y) / k;
    float height = 2.0 * length(motion.surfPhasor);
    // Where waves cancel the phase means nothing, and a coarse mesh would cut a lip into teeth.
    float share = smoothstep(0.15, 0.6, length(phasor)) * smoothstep(0.05, 0.3, height) * (1.0 - smoothstep(0.7, 1.5, k * spacing));
    float sharpness = 1.0 - smoothstep(0.35, 0.9, k * spacing);

    float reach = max(0.04, 0.25 * k * spacing);
    vec3 here = undineBreakerProfile(breaker.ahead, breaker, surf.x, sharpness) * share;
    vec3 change = (undineBreakerProfile(breaker.ahead + reach, breaker, surf.x, sharpness) -
                   undineBreakerProfile(breaker.ahead - reach, breaker, surf.x, sharpness)) * (share / (2.0 * reach));
    float perRadian = min(1.0 / k, 7.0 * height);
    UndineWave shape;
    shape.offset = heading * (here.x * perRadian + here.y * height) + vec3(0.0, here.z * height, 0.0);
    shape.perTheta = heading * (change.x * perRadian + change.y * height) + vec3(0.0, change.z * height, 0.0);

    // The lumps stay where they are, so they tumble as the bore runs through them.
    float bore = undineBore(breaker) * surf.x * share * height;
    float stride = max(0.5 * spacing, 0.1);
    float lump = undineBoreLump(rest, 9.0, spacing);
    vec2 lumpSlope = (vec2(undineBoreLump(rest + vec2(stride, 0.0), 9.0, spacing), undineBoreLump(rest + vec2(0.0, stride), 9.0, spacing)) - lump) / stride;
    shape.offset.y += bore * (0.1 + 1.1 * lump);
    shape.tangentX = shape.perTheta * waveVector.x + vec3(0.0, 1.1 * bore * lumpSlope.x, 0.0);
    shape.tangentZ = shape.perTheta * waveVector.y + vec3(0.0, 1.1 * bore * lumpSlope.y, 0.0);
    shape.waveVector = waveVector;
    shape.cycle = phasor.yx;
    shape.squeeze = 0.0;
    return shape;
}

// The amount of foam, and how thin the water is for light to shine through. white: as undineSurf gives it.
vec2 undineBreakerLook(UndineBreaker breaker, float envelope, float white) {
    float age = fract(-breaker.ahead / (2.0 * UNDINE_PI));
    float lace = smoothstep(0.5, 1.6, breaker.passing) * (0.2 + 0.42 * (1.0 - age) * (1.0 - age)) * (1.0 - 0.5 * breaker.surge);
    float standing = smoothstep(-1.0, 0.1, breaker.progress) * (1.0 - smoothstep(0.9, 1.4, breaker.progress)) * smoothstep(0.0, 0.1, breaker.plunge + white);
    float feather = standing * smoothstep(0.0, 0.7, breaker.progress) * (1.0 - smoothstep(0.05, 0.4, abs(breaker.ahead - 0.65)));
    float foam = max(max(1.35 * undineBore(breaker), lace) * min(1.5 * white, 1.0), 0.95 * feather);
    float thin = standing * (1.0 - smoothstep(0.0, 1.1, abs(breaker.ahead - 0.6))) * (0.3 + 0.7 * breaker.plunge);
    float sure = smoothstep(0.0, 0.4, envelope);
    return vec2(mix(0.45 * white, foam, sure), thin * sure);
}
#endif
