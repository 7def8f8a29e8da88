// Hard edges that are anti-aliased, and the clock and the noise that move them.
#include "point/point.glsl"
#include "style/swirl.glsl"

// 0 below the edge and 1 above it, softened over one pixel. It must not be called under a condition.
float undineCut(float edge, float value) {
#if UNDINE_PIXEL_ART
    return step(edge, value);
#else
    return clamp((value - edge) / max(fwidth(value), 1e-5) + 0.5, 0.0, 1.0);
#endif
}

// The same, over `width` more.
float undineSoftCut(float edge, float value, float width) {
    float perPixel = UNDINE_PIXEL_ART == 1 ? 0.0 : fwidth(value);
    return clamp((value - edge) / (perPixel + width + 1e-5) + 0.5, 0.0, 1.0);
}

// Cuts 0 to 1 into `count` equal bands, whose values run from 0 to 1.
float undineBanded(float share, float count) {
    float scaled = share * (count - 0.001);
    float band = floor(scaled + 0.5);
    return clamp((band - 1.0 + undineCut(0.0, scaled - band)) / (count - 1.0), 0.0, 1.0);
}

// Patterns ride the waves. Pixel art stays on its grid, which is fixed in the world.
vec2 undineStylePlace(UndinePoint spot) {
    return UNDINE_PIXEL_ART == 1 ? spot.place.xz : spot.rest;
}

// Two places that take turns to ride a river's current, and their weights. Still water has both at full weight.
struct UndineTurns {
    vec4 places;
    vec2 weights;
};

UndineTurns undineTurnsOf(UndinePoint spot) {
    const float seconds = 3.2; // longer turns shear a pattern more
    vec2 place = undineStylePlace(spot);
    vec2 turns = fract(undineCycles(1.0 / seconds) + 0.2 * undineSwirl(place, 19.0, 0.0).x + vec2(0.0, 0.5));
    vec2 weights = min(3.0 - 3.0 * abs(2.0 * turns - 1.0), 1.0);
    float running = smoothstep(0.0, 0.15, length(spot.current));
    return UndineTurns(place.xyxy - spot.current.xyxy * (turns.xxyy - 0.5) * seconds, mix(vec2(1.0), weights, running));
}
