// Light enters the back of a crest and scatters out of its front (after Barre-Brisebois and Bouchard 2011).
#include "optics/sky.glsl"

// The share of the ambient light that does the same.
#define UNDINE_CREST_AMBIENT 0.7

// crest: the height of the waves, in standard deviations.
float undineCrestShare(float crest, vec3 normal, vec3 toEye) {
    float thin = smoothstep(-0.8, 3.0, crest) * min(sqrt(undineSlopeVariance) * 7.0, 1.0);
    return 0.6 * thin * clamp(0.35 + 2.5 * dot(normal.xz, toEye.xz), 0.0, 1.3) * (1.0 - 0.75 * toEye.y);
}

// alongLight: the dot product of the level parts of the ways to the eye and to the light.
float undineBacklight(float alongLight) {
    float backlit = 0.5 - 0.5 * alongLight;
    return 0.12 + backlit * backlit * backlit;
}

vec3 undineCrestLight(vec3 toEye) {
    return undineSun() * undineBacklight(dot(toEye.xz, undineSunDirection.xz)) + UNDINE_CREST_AMBIENT * undineAmbient;
}
