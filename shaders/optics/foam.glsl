// Foam: an amount from 0 to 1 at each point, which a pattern turns into lace that thickens to a sheet.
#include "surface/tiling.glsl"
#include "surface/waves.glsl"

// From the squeezing of the surface, now and in the last moments, and from its height.
float undineWaveFoam(UndineMotion motion) {
    // In standard deviations, so that the slider means the same share of the sea whatever the number of waves.
    float threshold = mix(3.0, 0.2, foamCrests);
    vec4 recent = clamp((motion.squeezeRecent / undineSqueezeDeviation - threshold) * 0.6 + 0.3, 0.0, 1.0) * vec4(1.0, 0.8, 0.66, 0.55);
    vec4 older = clamp((motion.squeezeOlder / undineSqueezeDeviation - threshold) * 0.6 + 0.3, 0.0, 1.0) * vec4(0.46, 0.38, 0.3, 0.2);
    vec4 most = max(recent, older);
    float crests = max(max(most.x, most.y), max(most.z, most.w));
    crests *= smoothstep(0.0, 0.06, undineSqueezeDeviation) * min(foamCrests * 10.0, 1.0);
    float high = (motion.offset.y / undineHeightDeviation - mix(3.0, -0.3, foamHeight)) * 0.6;
    return max(crests, clamp(high, 0.0, 0.9) * min(foamHeight * 10.0, 1.0));
}

float undineShoreFoam(float depth) {
    float shallow = 1.0 - clamp(depth / max(foamShore, 1e-5), 0.0, 1.0);
    return shallow * (0.4 + 0.35 * shallow * shallow * shallow) * min(foamShore * 50.0, 1.0);
}

// The pattern in x, bubbles in y.
vec2 undineFoamPattern(vec2 rest) {
    vec3 near = UNDINE_TEXTURE_BIAS(undineFoamMap, undineTile(rest, foamSize, vec2(0.96, 0.28)), -0.75).rgb;
#if UNDINE_QUALITY == 0
    return near.xy;
#else
    vec3 far = UNDINE_TEXTURE_BIAS(undineFoamMap, undineTile(rest, foamSize * 3.71, vec2(0.6, -0.8)), -0.75).rgb;
    return vec2(0.5 + 0.62 * (near.x - 0.5) + 0.5 * (far.x - 0.5), near.y);
#endif
}

// How much of a pixel the foam covers. blur: the size of the pixel.
float undineFoamCover(float amount, vec2 pattern, float blur) {
    // Far off the pattern is averaged away, and a wider ramp gives the cover that it would have given.
    float softness = 0.14 + 0.3 * min(blur * 6.0 / foamSize, 1.0);
    float cover = smoothstep(-softness, softness + 0.12, pattern.x + amount - 1.0) * min(amount * 5.0, 1.0);
    return cover * mix(0.45 + 0.55 * pattern.y, 1.0, cover * amount);
}
