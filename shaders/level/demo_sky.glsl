// The sky of the demo levels. It stands for a game's own, and knows nothing of the preset.

float skyHash(vec2 cell) {
    vec2 mixed = fract(cell * vec2(0.1031, 0.0973));
    mixed += dot(mixed, mixed.yx + 33.33);
    return fract((mixed.x + mixed.y) * mixed.x);
}

float skyNoise(vec2 place) {
    vec2 cell = floor(place);
    vec2 share = smoothstep(0.0, 1.0, place - cell);
    return mix(mix(skyHash(cell), skyHash(cell + vec2(1.0, 0.0)), share.x),
               mix(skyHash(cell + vec2(0.0, 1.0)), skyHash(cell + 1.0), share.x), share.y);
}

// The moon stands opposite the sun. discs: 1 to draw them and the stars, or 0 for a picture that is to give light.
vec3 skyColor(vec3 way, vec3 sun, float discs, float overcast) {
    float day = smoothstep(-0.15, 0.25, sun.y);
    float dusk = exp(-30.0 * sun.y * sun.y);
    float toward = pow(0.5 + 0.499 * dot(way, sun), 6.0);
    vec3 horizon = mix(vec3(0.03, 0.045, 0.085), vec3(0.56, 0.68, 0.82), day) + vec3(1.3, 0.4, 0.06) * dusk * (0.1 + toward);
    vec3 zenith = mix(vec3(0.007, 0.014, 0.04), vec3(0.09, 0.23, 0.6), day);
    vec3 color = mix(zenith, horizon, exp(-4.5 * max(way.y, 0.0))) + vec3(0.2, 0.17, 0.12) * toward * day;

    float fromDisc = min(distance(way, sun), distance(way, -sun) + day);
    float disc = (1.0 - smoothstep(0.012, 0.016, fromDisc)) * mix(1.5, 12.0, day);
    float star = step(0.9985, skyHash(floor(way.xz / (1.0 + abs(way.y)) * 500.0))) * (1.0 - day) * 0.5;
    color += (disc + star * smoothstep(0.05, 0.4, way.y)) * discs * step(0.0, way.y);

    vec2 place = way.xz / (max(way.y, 0.0) + 0.12) * 1.3 + 7.0;
    float billows = 0.55 * skyNoise(place) + 0.27 * skyNoise(place * 2.3) + 0.12 * skyNoise(place * 5.1) + 0.06 * skyNoise(place * 11.0);
    vec3 cloud = mix(vec3(0.04, 0.048, 0.07), vec3(1.05), day) * (1.0 - 0.45 * smoothstep(0.6, 0.85, billows)) + vec3(0.9, 0.3, 0.1) * dusk * (0.2 + toward);
    color = mix(color, cloud, smoothstep(0.52, 0.72, billows + 0.3 * overcast) * smoothstep(0.0, 0.12, way.y));
    vec3 grey = mix(vec3(0.02, 0.024, 0.032), vec3(0.33, 0.36, 0.4), day) * mix(1.0, 1.35 - 1.3 * billows, smoothstep(0.0, 0.2, way.y));
    return mix(color, grey, overcast);
}
