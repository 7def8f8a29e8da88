// Rings of rain, where there is no simulation to make them. Each cell of a grid has one drop a second, or none.
#include "surface/pixel_waves.glsl"

#if UNDINE_RAIN
vec2 undineRainRing(vec2 place, float seconds, float chance) {
    vec2 cell = floor(place);
    seconds += undineHash(cell).x;
    vec3 drop = undineHash(cell + floor(fract(seconds / 256.0) * 256.0) * vec2(7.0, 13.0));
    float age = fract(seconds);
    vec2 arm = place - cell - 0.35 - 0.3 * drop.xy;
    float radius = length(arm) + 1e-4;
    float behind = (0.35 * age - radius) / 0.14;
    float packet = smoothstep(0.0, 0.2, behind) * (1.0 - smoothstep(0.3, 1.0, behind));
    return arm * (undineRoughSine(2.0 * behind) * packet * (1.0 - age) * step(drop.z, chance) / radius);
}

// The slope, and in z the variance of rings too small to draw.
vec3 undineRain(vec2 rest, float blur) {
    float chance = 0.25 * simulationRain;
    vec2 slope = undineRainRing(rest, undineSeconds, chance);
#if UNDINE_QUALITY > 0
    slope += undineRainRing(rest.yx + 0.5, undineSeconds + 100.5, chance);
#endif
#if UNDINE_QUALITY == 2
    slope += undineRainRing(2.0 * rest + 0.25, undineSeconds + 50.25, 0.5 * chance);
#endif
    float seen = 1.0 - smoothstep(0.015, 0.05, blur);
    return vec3(0.45 * seen * slope, 0.003 * min(chance, 1.0) * (1.0 - seen));
}
#endif
