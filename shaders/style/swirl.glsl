// The styles' clock, and smooth noise. The foam map's noise has too few bits to move a hard edge.
#include "surface/tiling.glsl"
#include "surface/wave.glsl"

// The cycles that have passed. The clock starts again after 256 s, so the rate is rounded to fit.
float undineCycles(float perSecond) {
    float seconds = undineSeconds;
#if UNDINE_PIXEL_ART
    seconds = pixelArtRate > 0.0 ? floor(seconds * pixelArtRate) / max(pixelArtRate, 1.0) : seconds;
#endif
    return floor(256.0 * perSecond + 0.5) * (seconds / 256.0);
}

// Two numbers from -1 to 1, whose features are about half of `size` across.
vec2 undineSwirl(vec2 place, float size, float cycles) {
    vec2 broad = 2.0 * UNDINE_PI * (undineTile(place, size, vec2(0.8, 0.6)) + fract(cycles));
    vec2 fine = 2.0 * UNDINE_PI * (undineTile(place, 0.63 * size, vec2(0.28, -0.96)) - fract(cycles));
    return 0.6 * sin(broad.yx + 1.3 * sin(fine)) + 0.4 * sin(fine.yx + 1.1 * sin(broad));
}
