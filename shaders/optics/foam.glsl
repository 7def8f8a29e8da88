// Foam: an amount from 0 to 1 at each point, which a pattern turns into lace that thickens to a sheet.
#include "surface/pixel_waves.glsl"

// Seen from below: the share of daylight that foam lets through, and how much it hides the sky.
#define UNDINE_FOAM_TRANSLUCENCY (UNDINE_STYLISED == 1 ? 0.8 : 0.4)
#define UNDINE_FOAM_COVER_FROM_BELOW 0.8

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

// Fresh white water is piled up, and has lumps and hollows.
float undineHeaped(float amount) {
    return UNDINE_WHITECAPS + UNDINE_BREAKERS > 0 ? smoothstep(0.6, 1.1, amount) : 0.0;
}

float undineShoreFoam(float depth) {
    float shallow = 1.0 - clamp(depth / max(foamShore, 1e-5), 0.0, 1.0);
    return shallow * (0.4 + 0.35 * shallow * shallow * shallow) * min(foamShore * 50.0, 1.0);
}

// The pattern in x, bubbles in y. age: from 0 for fresh foam to 1 for foam that has thinned into streaks.
vec2 undineFoamPattern(vec2 rest, float blur, float age) {
#if UNDINE_QUALITY == 0
    // With one tap, only a bend hides the tile.
    vec2 bend = undineTile(rest, foamSize * 3.3, vec2(0.6, 0.8));
    bend = vec2(undineRoughSine(bend.y), undineRoughSine(bend.x + 0.3 * undineRoughSine(0.5 * bend.y)));
    rest += bend * (0.2 * foamSize);
#endif
    vec3 near = UNDINE_TEXTURE_BLURRED(undineFoamMap, undineTile(rest, foamSize, vec2(0.96, 0.28)), blur / foamSize).rgb;
#if UNDINE_QUALITY == 0
    return vec2(0.5 + 0.7 * (near.x + near.z - 1.0) * max(1.0 - 2.5 * blur / foamSize, 0.0) + 0.1 * bend.y, near.y);
#else
    // The wind draws the broad pattern out into streaks.
    vec2 sides = foamSize * (UNDINE_CASCADES == 1 ? vec2(13.0, 2.7) : vec2(9.3, 3.7));
    vec2 streaks = vec2(undineTile(rest, sides.x, detailDirection).x, undineTile(rest, sides.y, detailDirection).y);
    vec3 far = UNDINE_TEXTURE_BLURRED(undineFoamMap, streaks, blur / (foamSize * 4.5)).rgb;
    return vec2(0.5 + mix(0.8, 0.3, age) * (near.x - 0.5) + mix(0.3, 0.8, age) * (far.x - 0.5) + float(UNDINE_CASCADES) * 0.7 * (far.z - 0.5), near.y);
#endif
}

// How much of a pixel the foam covers. blur: the size of the pixel.
float undineFoamCover(float amount, vec2 pattern, float blur) {
    // Far off the pattern is averaged away, and a wider ramp gives the cover that it would have given.
    float softness = 0.08 + 0.25 * min(blur * 6.0 / foamSize, 1.0);
    float thickness = pattern.x + amount - 1.0;
    float lace = smoothstep(-softness, softness, thickness + 0.06) * (0.16 + 0.3 * pattern.y);
    float sheet = smoothstep(-0.02, 0.55 + softness, thickness + 0.12 * (pattern.y - 0.5));
    return (lace + sheet * (1.0 - lace)) * min(amount * 5.0, 1.0);
}
