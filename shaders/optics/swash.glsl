// The skin of water that each wave leaves on the sand, until it has sunk in.
#include "optics/surf.glsl"
#include "surface/pixel_waves.glsl"

// The swell at a place on the beach, as (cosine, sine) over its usual amplitude.
vec2 undineSwashPhasor(vec2 place) {
#if UNDINE_BREAKERS && UNDINE_CASCADES && UNDINE_QUALITY > 0
    return undineLeadingSwell(place, 0.0, vec4(0.0, 0.0, 0.0, 0.0), undineBreakerMap(place).zw).phasor;
#else
    return vec2(0.0, 0.0);
#endif
}

// As undineWetAt, and up to 1 more for the skin.
float undineSoakedAt(float height, float swash, vec2 phasor) {
    float wet = undineWetAt(height, swash);
#if UNDINE_BREAKERS && UNDINE_QUALITY > 0 && !UNDINE_MIRROR_PASS
    // Low sand is left last, and so is still shining when the next wave comes.
    float up = height / (0.03 + swash);
    float age = dot(phasor, phasor) > 0.01 ? fract(0.25 - atan(phasor.y, phasor.x + 1e-6) / (2.0 * UNDINE_PI)) : 0.6;
    float edge = 1.05 - 0.6 * age + 0.6 * smoothstep(0.8, 1.0, age);
    wet += wet * (1.0 - smoothstep(edge - 0.35, edge, up)) * step(0.0, height) * smoothstep(0.02, 0.1, swash);
#endif
    return wet;
}
