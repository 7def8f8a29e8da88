// Views of the numbers behind the picture, as sRGB. The order is that of DebugView in render/Frame.h.
#include "water/point.glsl"

// Blue at -1, white at 0, red at 1.
vec3 undineSignedRamp(float value) {
    return mix(vec3(0.95, 0.95, 0.95), value < 0.0 ? vec3(0.1, 0.3, 0.75) : vec3(0.8, 0.15, 0.1), min(abs(value), 1.0));
}

// Laid over the shaded picture: crest lines, the height of the sea, and the breaking zone.
vec4 undineShoreOverlay(int view, UndinePoint spot, vec2 rest) {
    vec4 surf = undineSurf(rest);
    float fromCrest = abs(spot.phasor.x) / max(fwidth(spot.phasor.x), 1e-6);
    if (view == 5) {
        return vec4(1.0, 0.8, 0.3, (1.0 - smoothstep(0.6, 1.8, fromCrest)) * smoothstep(0.0, 0.2, spot.phasor.y));
    }
    return view == 6 ? vec4(undineSignedRamp(surf.z - 1.0), 0.8) : vec4(1.0, 0.3, 0.15, 0.75 * surf.x);
}

vec3 undineDebugColor(int view, UndinePoint spot) {
    if (view == 1) {
        return 0.5 + 0.5 * spot.normal;
    }
    if (view == 2) {
        return undineSignedRamp(spot.crest / 2.5);
    }
    if (view == 3) {
        return undineSignedRamp(spot.squeeze / (2.5 * undineSqueezeDeviation + 0.01));
    }
    return mix(vec3(0.02, 0.08, 0.3), vec3(0.95, 0.95, 0.7), exp(-max(spot.depth, 0.0) / 5.0));
}
