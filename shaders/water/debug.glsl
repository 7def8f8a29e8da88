// Views of the numbers behind the picture, as sRGB. The order is that of DebugView in render/scene/Frame.h.
#include "water/point.glsl"

// Blue at -1, white at 0, red at 1.
vec3 undineSignedRamp(float value) {
    return mix(vec3(0.95, 0.95, 0.95), value < 0.0 ? vec3(0.1, 0.3, 0.75) : vec3(0.8, 0.15, 0.1), min(abs(value), 1.0));
}

// Laid over the shaded picture: crest lines, the height of the sea, and the breaking zone.
vec4 undineShoreOverlay(int view, UndinePoint spot, vec2 rest) {
    vec4 surf = undineSurf(rest);
    float fromCrest = abs(spot.phasor.x) / max(fwidth(spot.phasor.x), 1e-6);
    if (view == 6) {
        return vec4(1.0, 0.8, 0.3, (1.0 - smoothstep(0.6, 1.8, fromCrest)) * smoothstep(0.0, 0.2, spot.phasor.y));
    }
    if (view == 9) { // clear water: a sheet of glass, with the white water on it
        return mix(vec4(0.75, 0.9, 1.0, 0.06), vec4(1.0, 1.0, 1.0, 0.6), surf.x * smoothstep(-0.6, 0.6, spot.phasor.y));
    }
    return view == 7 ? vec4(undineSignedRamp(surf.z - 1.0), 0.8) : vec4(1.0, 0.3, 0.15, 0.75 * surf.x);
}

// From blue at rest through green at 1 m/s and yellow at 2 to red at 4, with streaks that ride the current.
vec3 undineSpeedColor(UndineVertex vertex, float blur) {
    vec3 color = vec3(0.08, 0.16, 0.42);
#if UNDINE_FLOW
    vec2 velocity = undineStreamOf(undineUnpackVertex(vertex)).velocity;
    float speed = length(velocity);
    color = mix(mix(mix(color, vec3(0.1, 0.7, 0.55), min(speed, 1.0)), vec3(0.95, 0.85, 0.2), clamp(speed - 1.0, 0.0, 1.0)), vec3(0.85, 0.15, 0.1), clamp(0.5 * speed - 1.0, 0.0, 1.0));
    // Specks are smeared along the current: a short line integral convolution (Cabral and Leedom 1993).
    float size = exp2(floor(log2(clamp(140.0 * blur, 2.0, 128.0))));
    UndineRide ride = undineRideOf(vertex.rest.xy, velocity, blur);
    vec2 stride = velocity * (0.012 * size / (speed + 0.1));
    float smeared = 0.0;
    for (int i = -5; i <= 5; i++) {
        smeared += (undineStreamFoam(UndineRide((ride.places + stride.xyxy * float(i)) * (4.0 / size), ride.jumps, ride.weights), 0.01).x - 0.5) / 11.0;
    }
    color = mix(color, vec3(1.0), 0.8 * smoothstep(0.06, 0.2, smeared) * smoothstep(0.01, 0.1, speed));
#endif
    return color;
}

vec3 undineDebugColor(int view, UndinePoint spot, UndineVertex vertex) {
    if (view == 1) {
        return 0.5 + 0.5 * spot.normal;
    }
    if (view == 2) {
        return undineSignedRamp(spot.crest / 2.5);
    }
    if (view == 3) {
        return undineSignedRamp(spot.squeeze / (2.5 * undineSqueezeDeviation + 0.01));
    }
    if (view == 5) {
        return undineSpeedColor(vertex, spot.blur);
    }
    return mix(vec3(0.02, 0.08, 0.3), vec3(0.95, 0.95, 0.7), exp(-max(spot.depth, 0.0) / 5.0));
}
