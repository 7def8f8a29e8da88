// The sky, its light and its haze.
#include "surface/weather.glsl"

vec3 undineSun() {
    return undineSunColor * skySunStrength;
}

vec3 undineToCamera(vec3 place) {
    vec3 toCamera = undineCamera - place;
#if UNDINE_IN_LEVEL
    toCamera = mix(toCamera, undineViewBack.xyz * dot(toCamera, undineViewBack.xyz), undineViewBack.w);
#endif
    return toCamera;
}

// The light on level ground.
vec3 undineDaylight() {
    return undineAmbient + undineSun() * max(undineSunDirection.y, 0.0);
}

// The map is stereographic; see core/look/Sky.h.
vec2 undineSkyUv(vec3 direction) {
    return 0.5 + direction.xz * (0.48 / (1.0 + abs(direction.y)));
}

vec3 undineSkyAtLevel(vec3 direction, float level) {
    vec2 uv = undineSkyUv(direction);
#if UNDINE_WEATHER > 0
    // The states' skies lie side by side, and must not bleed into each other.
    float edge = exp2(level - undineSkyLevels);
    uv.x = clamp(uv.x, edge, 1.0 - edge);
    vec3 color = vec3(0.0, 0.0, 0.0);
    int index = int(UNDINE_WEATHER_ROW(0).w);
    do {
        vec4 tap = UNDINE_TAP(index);
        color += UNDINE_TEXTURE_LEVEL(undineSkyMap, vec2((tap.x + uv.x) / max(tap.z, 1.0), uv.y), level).rgb * tap.y;
        index = int(tap.w) > index ? int(tap.w) : -1;
    } while (index >= 0);
    return color;
#else
    return UNDINE_TEXTURE_LEVEL(undineSkyMap, uv, level).rgb;
#endif
}

// blur: the width of the cone to average over, in radians.
vec3 undineSky(vec3 direction, float blur) {
    float level = clamp(undineSkyLevels + log2(0.35 * blur + 1e-6), 0.0, undineSkyLevels - 4.0);
    return undineSkyAtLevel(direction, level);
}

vec3 undineSunInSky(vec3 direction) {
    // The disc is drawn twice its true size, as a camera's glare makes it seem. An image has its own.
    vec3 off = direction - undineSunDirection;
    return undineSun() * (max(undineSunDisc, 0.0) * 40.0 * (1.0 - smoothstep(0.4e-4, 1.1e-4, dot(off, off))));
}

// The colour that distant things take: that of the horizon behind them.
vec3 undineHazeColor(vec3 fromCamera) {
    vec2 level = normalize(fromCamera.xz + vec2(1e-6, 0.0));
    return undineSky(vec3(level.x, 0.0, level.y), 0.02);
}

float undineHazeClarity(float range) {
    // Haze lies low, so a camera high above a large terrain looks through little of it.
    float hazyRange = range / (1.0 + abs(undineCamera.y) / 250.0);
    return exp(-hazyRange * (skyHaze * skyHaze * 0.0014 + 0.00001));
}

vec3 undineApplyHaze(vec3 color, vec3 hazeColor, float range) {
    return mix(hazeColor, color, undineHazeClarity(range));
}
