// Whitecaps, as amounts of foam. Near the eye they are where the mesh's waves squeeze the water most. Further off a
// cascade's highest groups take over. Each threshold is set so that the foam covers its share of the sea.
#include "surface/cascades.glsl"

#if UNDINE_ZONES
// How much a current steepens the waves that break into whitecaps.
float undineCapSteepening(UndineZoning zoning) {
    float k = 2.0 * UNDINE_PI / clamp(undineWind.z, 6.0, 20.0);
    return undineActionGain(dot(zoning.current, detailDirection), k, sqrt(9.81 * k));
}

// The gain of the short waves. A zone's sea may be rougher than the one at the camera.
float undineZonedShortGain(UndineZoning zoning) {
    return zoning.gains.x * sqrt(zoning.look.y * undineCapSteepening(zoning));
}
#endif

#if UNDINE_WHITECAPS
// gain: that of short waves, which the shore shelters.
float undineWhitecapCover(float gain) {
    return clamp(foamWhitecaps * undineWind.y * gain * gain * gain * gain, 1e-9, 0.5);
}

#if UNDINE_ZONES
// gain: the shore's alone. Each held sea has its own wind.
float undineZonedCapCover(UndineZoning zoning, float gain) {
    float cover = zoning.seaCount > 1 ? zoning.look.z : foamWhitecaps * undineWind.y;
    gain *= zoning.meanGain * undineCapSteepening(zoning);
    return clamp(cover * gain * gain * gain * min(gain, 1.0), 1e-9, 0.5);
}
#endif

float undineWhitecapCoverUnder(UndineMotion motion) {
#if UNDINE_ZONES
    return undineZonedCapCover(motion.zoning, motion.localGain);
#else
    return undineWhitecapCover(motion.localGain);
#endif
}

float undineNearCapShare(float range) {
    return (1.0 - smoothstep(3.0 * undineWind.z, 8.0 * undineWind.z, range)) * smoothstep(0.0, 0.01, undineSqueezeDeviation);
}

// In deviations of the squeeze. The tail of a Gaussian, fitted to the cover of the foam and its trail.
float undineCapThreshold(float cover) {
    return 1.3 * sqrt(-2.0 * log(cover + 1e-12)) - 1.38;
}

float undineNearCaps(UndineMotion motion, float range) {
    float threshold = undineCapThreshold(undineWhitecapCoverUnder(motion) * undineNearCapShare(range));
    float perDeviation = inversesqrt(motion.squeezeVariance + 1e-12);
    vec4 recent = clamp((motion.squeezeRecent * perDeviation - threshold) * 1.3 + 0.55, 0.0, 1.3) * vec4(1.0, 0.85, 0.72, 0.6);
    vec4 older = clamp((motion.squeezeOlder * perDeviation - threshold) * 1.3 + 0.55, 0.0, 1.3) * vec4(0.52, 0.45, 0.38, 0.28);
    vec4 most = max(recent, older);
    return max(max(most.x, most.y), max(most.z, most.w));
}

// The amount, and the cover of those too small for the pixel. whole: the cover of all. gust: broad noise about 0.5.
vec2 undineFarCaps(vec2 rest, float range, vec2 footprint, float whole, float gust) {
    float cover = whole * (1.0 - undineNearCapShare(range));
#if UNDINE_CASCADES && UNDINE_QUALITY > 0
    // What is left of old ones lies in streaks along the wind.
    float streaks = smoothstep(0.005, 0.12, whole) * 0.6 * max(gust - 0.3, 0.0);
    float blur = mix(footprint.x, footprint.y, 0.08);
    // When the weather moves them to another cascade, they fade out and in.
    float cascade = floor(undineWind.w + 0.5);
    float longest = exp2(2.0 * cascade - 4.0);
    float seen = (1.0 - smoothstep(0.06, 0.3, blur / longest)) * (1.0 - smoothstep(0.2, 0.5, abs(undineWind.w - cascade)));
    vec2 wave = undineCascadeWaves(rest, cascade, detailDirection, min(blur, 0.04 * longest)).xz;
    // The square of a Gaussian sea's envelope has an exponential tail. Gusts keep the tile from showing.
    float excess = 0.75 * dot(wave, wave) + log(cover * seen + 1e-12) + 6.0 * (gust - 0.5);
    float age = fract(0.33 - atan(wave.y, wave.x + 1e-6) / (2.0 * UNDINE_PI));
    float amount = clamp(0.5 * excess + 1.22 - 2.4 * cover, 0.0, 1.4) * smoothstep(0.0, 0.08, age) * (1.0 - age * age * 0.5 - age * 0.5);
    // A pixel that is metres wide averages the foam's pattern away, and with it nearly half of what a cap covers.
    return vec2(max(amount, streaks), cover * (1.0 - seen * (1.0 - 0.45 * smoothstep(2.0, 10.0, blur))));
#else
    return vec2(0.0, cover * clamp(1.0 + 5.0 * (gust - 0.5), 0.0, 2.0));
#endif
}
#endif
