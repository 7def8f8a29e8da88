// Ground above the water.
#include "optics/materials.glsl"
#include "optics/medium.glsl"

vec4 undineGroundNoise(vec2 place, float size, vec2 heading) {
    return UNDINE_TEXTURE(undineGroundPattern, undineTile(place, size, heading)) - 0.5;
}

struct UndineLand {
    vec3 albedo;
    vec3 normal;
    float film; // how much of it the ebb or the swash has left under a skin of water
};

// noises: broad, fine and vast. holds: how far the ground can keep the ebb's pools, and the swash's sheet.
float undineWaterFilm(float aboveWater, vec3 normal, float wet, vec3 noises, vec2 holds) {
    float film = 0.0;
#if UNDINE_EBB
    // It lingers on level sand, and longest in the hollows.
    float left = min(wet, 1.0) * (1.0 - aboveWater / (UNDINE_WEATHER_ROW(0).y + 0.01)) * step(0.0, aboveWater);
    film = smoothstep(0.15, 0.75, left - 1.6 * noises.x - 0.7 * noises.y - 1.2 * noises.z) * smoothstep(0.0, 0.2, left);
    film *= smoothstep(0.985, 0.998, normal.y) * holds.x;
#endif
#if UNDINE_BREAKERS && UNDINE_QUALITY > 0
    film = max(film, clamp(max(wet - 1.0, 0.0) * (1.0 + 2.5 * noises.x + noises.y), 0.0, 1.0) * holds.y);
#endif
    return film;
}

// wet: past 1, the swash has just left it. blur: the size of a pixel.
#if UNDINE_MATERIALS > 0
UndineLand undineLandSurface(vec3 place, vec3 normal, float wet, float blur) {
    float gravel = 0.0;
#if UNDINE_FLOW && UNDINE_QUALITY > 0 && !UNDINE_MIRROR_PASS
    float bank = undineFlowTap(undineFlowNode(place.xz), 0.0).a;
    gravel = smoothstep(0.1, 0.6, bank);
    wet = max(wet, smoothstep(0.3, 0.9, bank));
#endif
    bool isNear = UNDINE_QUALITY > 0 && UNDINE_MIRROR_PASS == 0;
    UndineGroundLook look = undineGroundLookAt(place + vec3(0.0, undineRise, 0.0), normal, blur, gravel, isNear);
    UndineLand land;
    vec2 holds = vec2(look.sand, 0.4 + 0.6 * look.sand);
    vec3 noises = vec3(0.6 * look.patches, 0.0);
    land.film = UNDINE_STYLISED == 1 ? 0.0 : undineWaterFilm(place.y, normal, wet, noises, holds);
    land.albedo = look.albedo * undineWetTint(min(wet, 1.0)) * (1.0 - 0.22 * land.film);
    // The swash smooths the sand that it wets.
    land.normal = normalize(mix(look.normal, normal, 0.7 * look.sand * min(wet, 1.0) * step(0.0, place.y)));
    return land;
}
#else
UndineLand undineLandSurface(vec3 place, vec3 normal, float wet, float blur) {
    float soaked = max(wet - 1.0, 0.0);
    wet = min(wet, 1.0);
    float aboveWater = place.y;
    place.y += undineRise; // or the grass would move with the tide
    // Sheared by height, so that cliffs get strata and not stretched streaks.
    vec2 sheared = place.xz + place.y * vec2(0.55, -0.4);
    vec4 broad = undineGroundNoise(sheared, 31.0, vec2(0.8, 0.6));
#if UNDINE_QUALITY == 0 || UNDINE_MIRROR_PASS
    vec4 vast = broad * 0.5;
    vec4 fine = vec4(0.0, 0.0, 0.0, 0.0);
#else
    vec4 vast = UNDINE_TEXTURE(undineGroundPattern, (sheared + undineOrigin) / (0.8 * undineApronWidth)) - 0.5;
    vec4 fine = undineGroundNoise(sheared, 3.7, vec2(0.28, -0.96));
#endif
    float noise = broad.x + 0.4 * fine.x + 0.6 * vast.x;
    float rock = undineRockShare(normal, broad.x + 0.4 * fine.x + 0.8 * vast.w);
    float grass = smoothstep(0.92, 1.08, place.y / max(groundGrassHeight, 0.001) * (1.0 + 1.4 * noise + 0.7 * fine.w)) * (1.0 - rock);
    float snow = smoothstep(0.96, 1.04, place.y / max(groundSnowHeight, 0.001) + 0.7 * noise - 0.25 * rock);
#if UNDINE_FLOW && UNDINE_QUALITY > 0 && !UNDINE_MIRROR_PASS
    float bank = undineFlowTap(undineFlowNode(place.xz), 0.0).a;
    float bare = smoothstep(0.15, 0.5, bank * (1.0 + 1.5 * fine.x + broad.x));
    wet = max(wet, smoothstep(0.3, 0.9, bank));
    rock = max(rock, undineGravel(bare, broad.x));
    grass *= 1.0 - bare;
    snow *= 1.0 - bare;
#endif

    // Grass runs from dry tufts to dark scrub.
    float scrub = smoothstep(0.0, 0.1, vast.x + 0.7 * broad.w + 0.25 * fine.x - 0.02);
    vec3 green = groundGrass * mix(vec3(1.25, 1.08, 0.85), vec3(0.45, 0.58, 0.5), scrub) * (1.0 + 0.9 * broad.x + 0.9 * fine.w);
    vec3 albedo = mix(undineBareGround(rock, wet, broad, fine) * (1.0 + 1.6 * rock * vast.x), green, grass);
    albedo = mix(albedo, vec3(0.8, 0.82, 0.86), snow);

    UndineLand land;
    land.film = 0.0;
#if UNDINE_STYLISED
    land.albedo = mix(mix(groundSand * (1.0 - 0.25 * step(0.5, wet)), groundRock, step(0.5, rock)), groundGrass * (1.0 - 0.25 * step(0.5, scrub)), step(0.5, grass));
    land.normal = normal;
#else
    float bump = mix(0.22 * (1.0 - 0.8 * wet), 1.0, max(rock, grass * (0.35 + 0.6 * scrub)));
    vec2 tilt = undineTurn(broad.yz, vec2(0.8, 0.6)) + 0.8 * undineTurn(fine.yz, vec2(0.28, -0.96)) + 1.5 * vast.yz * max(rock, grass);
    land.albedo = albedo;
    land.normal = UNDINE_MIRROR_PASS == 1 ? normal : normalize(normal - vec3(tilt.x, 0.0, tilt.y) * (1.5 * bump));
    vec3 noises = vec3(broad.x, fine.x, vast.x);
    vec2 holds = 1.0 - vec2(max(rock, grass), max(0.6 * rock, grass));
    land.film = undineWaterFilm(aboveWater, normal, wet + soaked, noises, holds);
    land.albedo *= 1.0 - 0.22 * land.film;
#endif
    return land;
}
#endif

// haze: the colour of the horizon behind it.
vec3 undineLandColor(vec3 place, vec3 normal, float sunShare, float wet, vec3 fromCamera, vec3 haze, float blur) {
    UndineLand land = undineLandSurface(place, normal, wet, blur);
    float sun = max(dot(land.normal, undineSunDirection), 0.0) * sunShare;
#if UNDINE_STYLISED
    return land.albedo * mix(vec3(0.55, 0.62, 0.8), vec3(1.0, 1.0, 1.0), smoothstep(0.36, 0.4, sun));
#else
    vec3 color = land.albedo * (undineAmbient * (0.6 + 0.4 * land.normal.y) + undineSun() * sun);
#if UNDINE_EBB || (UNDINE_BREAKERS && UNDINE_QUALITY > 0)
    // The film is too rough to show clouds, and Schlick's curve (1994) is near enough for it.
    float grazing = 1.0 - clamp(-fromCamera.y / length(fromCamera), 0.0, 1.0);
    float squared = grazing * grazing;
    color = mix(color, mix(1.3 * undineAmbient, haze, squared * squared), land.film * (0.02 + 0.98 * squared * squared * grazing));
#endif
    return color;
#endif
}
