// Views of the numbers behind the picture, as sRGB. The order is that of DebugView in render/Frame.h.
#include "water/point.glsl"

// Blue at -1, white at 0, red at 1.
vec3 undineSignedRamp(float value) {
    return mix(vec3(0.95, 0.95, 0.95), value < 0.0 ? vec3(0.1, 0.3, 0.75) : vec3(0.8, 0.15, 0.1), min(abs(value), 1.0));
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
