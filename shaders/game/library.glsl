// The water, the land and the sky for a game's own shaders to call. Colours come back linear and tone mapped.
#include "game/inputs.glsl"
#include "optics/deck.glsl"
#include "optics/display.glsl"
#include "optics/land.glsl"
#include "optics/swash.glsl"
#include "surface/mesh.glsl"
#include "surface/query.glsl"
#include "water/shade.glsl"
#include "water/spray.glsl"

// grid: a vertex of a whole water mesh, as (column, ring, row). Returns its rest position and spacing.
vec3 undineRingRest(vec3 grid, float halfCells) {
#if UNDINE_STREAM
    if (grid.y < -1.5) { // a node of a stream, as (column, -2, row)
        return undineStreamRest(grid.xz);
    }
#endif
#if UNDINE_OUTLINE
    if (grid.y < -1.5) {
        return undineOutlineRest(grid.xz);
    }
#endif
#if UNDINE_FLOW
    if (grid.y < -0.5) { // a node of a lake or a river, at (x, z) in the preset
        return vec3(grid.xz - undineOrigin, -1.0 / undineFlowFrame.z);
    }
#endif
    vec3 eye = UNDINE_ROW(UNDINE_FRAME_CAMERA).xwz;
    return undineMeshVertex(grid.xz, exp2(ceil(log2(eye.y / halfCells)) + grid.y), halfCells, eye, grid.y > 10.5);
}

// The same for the package's own mesh.
vec3 undineGameRest(vec3 grid) {
    return undineRingRest(grid, 48.0);
}

float undineWetness(vec3 place) {
    return undineWetAt(place.y, undineSurf(place.xz).y);
}

float undineSoaked(vec3 place) {
    return undineSoakedAt(place.y, undineSurf(place.xz).y, undineSwashPhasor(place.xz));
}

// A vertex of the package's land, which is above the preset's own sea level, as the other functions take it.
vec3 undineLandPlace(vec3 vertex) {
    return vertex - vec3(undineOrigin.x, undineRise, undineOrigin.y);
}

vec3 undineGroundSeen(vec3 place, vec4 ground, vec3 fromCamera) {
    vec3 haze = undineHazeColor(fromCamera);
    float blur = 0.0015 * length(fromCamera); // this may be called where there are no derivatives
    vec3 normal = undineGroundNormal(ground);
    vec3 color = undineLandColor(place, normal, ground.w, undineSoaked(place), fromCamera, haze, blur);
    return undineApplyHaze(color, haze, length(fromCamera));
}

vec3 undineLandSeen(vec3 place, vec3 fromCamera) {
    return undineGroundSeen(place, undineCoarseGround(place.xz), fromCamera);
}

vec3 undineLitLand(vec3 place) {
    return undineLandSeen(place, place - undineCamera);
}

vec3 undineGameLand(vec3 place) {
    return undineToneMap(undineLitLand(place));
}

vec3 undineGameSky(vec3 direction) {
    vec3 above = normalize(vec3(direction.x, max(direction.y, 0.0001), direction.z));
    vec3 color = undineSkyAtLevel(above, 0.0) + undineSunInSky(direction);
#if UNDINE_POOL
    vec4 deck = undineTraceDeck(direction, 0.002); // a backdrop, with no depth
    color = deck.w < 0.0 ? color : deck.rgb;
#endif
    return undineToneMap(color);
}

// A game draws no mirrored pass, so the terrain's reflection is found by marching over its heights.
vec4 undineMarchedLand(UndinePoint spot) {
#if UNDINE_TERRAIN && UNDINE_QUALITY > 0
    vec3 normal = normalize(mix(vec3(0.0, 1.0, 0.0), spot.normal, min(waterDistortion, 1.0)));
    vec3 mirrored = undineMirrorDirection(normal, spot.toEye, 0.25 * spot.slopeVariance);
    float cover = 0.0;
    float reach = length(undineGroundBox.zw - undineGroundBox.xy);
    float found = reach;
    float stride = 0.0;
    for (int i = 28; i > 0; i--) {
        float range = reach * float(i * i) / 784.0;
        vec3 place = spot.place + mirrored * range;
        float inside = smoothstep(-0.02, 0.01, (undineCoarseGround(place.xz).x - max(place.y, spot.medium.level)) / range);
        if (inside > 0.7 * cover) {
            found = range;
            stride = range / float(i);
        }
        cover = max(cover, inside);
    }
    for (int halving = 0; halving < 5; halving++) {
        vec3 place = spot.place + mirrored * found;
        found += undineCoarseGround(place.xz).x > max(place.y, spot.medium.level) ? -stride : stride;
        stride *= 0.5;
    }
    vec3 hit = spot.place + mirrored * found;
    hit.y = clamp(undineCoarseGround(hit.xz).x, spot.medium.level, max(hit.y, spot.medium.level));
    return vec4(undineLitLand(hit) * cover, cover);
#else
    return vec4(0.0, 0.0, 0.0, 0.0);
#endif
}

// How far to move a look-up in the engine's picture of the scene, as a share of the screen.
vec2 undineSceneShift(UndinePoint spot) {
    return spot.normal.xz * ((0.6 - 0.6 / waterRefractiveIndex) / max(spot.range, 1.0));
}

// sceneColor and sceneRange: what the engine drew behind this pixel, and its distance from the camera; 0 for nothing.
// Things in front of the water are left out, and so is the bed, which the shader traces itself.
vec4 undineGameMaterial(UndineMaterial material, UndineVertex surface, UndinePoint spot, vec3 sceneColor, float sceneRange) {
    float path = max(sceneRange - spot.range, 0.0);
    vec3 seen = spot.place - spot.toEye * path;
    float cover = path > 0.0 ? undineAboveBed(seen, sceneRange) : 0.0;
    vec3 kept = undineTransmittance(material.medium, path + max(spot.place.y - seen.y, 0.0));
    cover *= min(8.0 * max(kept.g, kept.b), 1.0);
    vec4 submerged = vec4(mix(undineDeepColor(material.medium), sceneColor, kept) * cover, cover);
    vec4 color = undineShadeMaterial(material, surface, spot, undineMarchedLand(spot), submerged);
    float alpha = undineIsCeded(surface) ? 0.0 : color.a * undineClearOfDeck(spot.place, spot.toEye);
    return vec4(undineToneMap(color.rgb), alpha);
}

vec4 undineGameWater(UndineVertex surface, UndinePoint spot, vec3 sceneColor, float sceneRange) {
    return undineGameMaterial(undineMaterialOf(spot), surface, spot, sceneColor, sceneRange);
}
