// The artist's colours for the water, from shallow to deep.
#include "water/switches.glsl"

vec4 undineTowardStop(vec4 before, float at, float last, float next, vec3 color, float opacity) {
    return mix(before, vec4(color, opacity), clamp((at - last) / max(next - last, 1e-4), 0.0, 1.0));
}

// A colour and its opacity. A gradient of fewer than eight stops repeats its last.
vec4 undineGradientAt(float at) {
#if UNDINE_GRADIENT
    vec4 paint = vec4(stylisedColor1, stylisedOpacity1);
    paint = undineTowardStop(paint, at, stylisedAt1, stylisedAt2, stylisedColor2, stylisedOpacity2);
    paint = undineTowardStop(paint, at, stylisedAt2, stylisedAt3, stylisedColor3, stylisedOpacity3);
    paint = undineTowardStop(paint, at, stylisedAt3, stylisedAt4, stylisedColor4, stylisedOpacity4);
    paint = undineTowardStop(paint, at, stylisedAt4, stylisedAt5, stylisedColor5, stylisedOpacity5);
    paint = undineTowardStop(paint, at, stylisedAt5, stylisedAt6, stylisedColor6, stylisedOpacity6);
    paint = undineTowardStop(paint, at, stylisedAt6, stylisedAt7, stylisedColor7, stylisedOpacity7);
    paint = undineTowardStop(paint, at, stylisedAt7, stylisedAt8, stylisedColor8, stylisedOpacity8);
    return paint;
#else
    return vec4(mix(mix(stylisedLight, stylisedMiddle, min(2.0 * at, 1.0)), stylisedDark, max(2.0 * at - 1.0, 0.0)),
                1.0);
#endif
}
