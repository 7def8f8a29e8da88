// The sky, its light and its haze.
#include "surface/weather.glsl"

vec3 undineSun() {
    return undineSunColor * skySunStrength;
}

vec3 undineToCamera(vec3 place) {
    vec3 toCamera = undineCamera - place;
#if UNDINE_ANY_PROJECTION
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

// Where one of the states' skies is in their map. They lie side by side, or in rows of UNDINE_SKIES_ACROSS where an
// export has wrapped them. They must not bleed into each other, so `edge` of each is not read.
vec2 undineSkyAtlasUv(vec2 uv, float edge, float place, float count) {
#ifdef UNDINE_SKIES_ACROSS
    float across = float(UNDINE_SKIES_ACROSS);
    float row = floor((place + 0.5) / across);
    return (vec2(place - row * across, row) + clamp(uv, edge, 1.0 - edge)) / vec2(across, ceil((count - 0.5) / across));
#else
    return vec2((place + clamp(uv.x, edge, 1.0 - edge)) / count, uv.y);
#endif
}

vec3 undineSkyAtLevel(vec3 direction, float level) {
    vec2 uv = undineSkyUv(direction);
#if UNDINE_WEATHER > 0
    float edge = exp2(level - undineSkyLevels);
    vec3 color = vec3(0.0, 0.0, 0.0);
    int index = int(UNDINE_WEATHER_ROW(0).w);
    do {
        vec4 tap = UNDINE_TAP(index);
        color += UNDINE_TEXTURE_LEVEL(undineSkyMap, undineSkyAtlasUv(uv, edge, tap.x, max(tap.z, 1.0)), level).rgb * tap.y;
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
