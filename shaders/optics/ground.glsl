// The terrain's height, and its sand, grass, rock and snow.
#include "optics/sky.glsl"
#include "surface/tiling.glsl"

// How far a point is beyond the terrain, in widths of the apron.
float undineApronShare(vec2 place) {
    vec2 world = place + undineOrigin;
    return length(world - clamp(world, undineGroundBox.xy, undineGroundBox.zw)) / undineApronWidth;
}

vec2 undineGroundUv(vec2 place) {
    vec2 world = place + undineOrigin;
    vec2 inner = clamp(world, undineGroundBox.xy, undineGroundBox.zw);
    vec2 beyond = clamp(world - inner, -undineApronWidth, undineApronWidth);
    return undineGroundFirst + (inner - undineGroundBox.xy) * undineGroundScales.xy + beyond * undineGroundScales.zw;
}

// Height above sea level, the slopes in x and z, and the share of sun; see core/look/GroundMap.h.
vec4 undineCoarseGround(vec2 place) {
    vec4 ground = UNDINE_TEXTURE_LEVEL(undineGroundMap, undineGroundUv(place), 0.0);
#if UNDINE_WEATHER > 0
    ground.x -= undineRise;
    ground.w = mix(1.0, ground.w, undineShadowShare);
#endif
    return ground;
}

// The same, with the height in full detail.
vec4 undineGround(vec2 place) {
    vec4 ground = undineCoarseGround(place);
#if UNDINE_RELIEF
    vec2 world = place + undineOrigin;
    vec2 inner = clamp(world, undineGroundBox.xy, undineGroundBox.zw);
    vec2 node = (inner - undineGroundBox.xy) * undineReliefNodes.xy;
    vec2 quarter = step(undineReliefNodes.zw, node);
    vec2 uv = undineReliefTexels.xy + (node - quarter * undineReliefNodes.zw) * undineReliefTexels.zw;
    vec4 heights = UNDINE_TEXTURE_LEVEL(undineGroundMap, uv, 0.0);
    vec2 pair = mix(heights.xy, heights.zw, quarter.y);
    vec2 outside = abs(world - inner) * undineReliefNodes.xy;
    ground.x = mix(mix(pair.x, pair.y, quarter.x) + undineReliefRise - undineRise, ground.x, min(0.25 * (outside.x + outside.y), 1.0));
#endif
    return ground;
}

vec3 undineGroundNormal(vec4 ground) {
    return normalize(vec3(-ground.y, 1.0, -ground.z));
}

float undineRockShare(vec3 normal, float noise) {
    // Bhaskara's cosine, which is within 0.002 and much cheaper.
    float squared = groundRockSlope * groundRockSlope;
    return 1.0 - smoothstep(-0.03, 0.03, normal.y + noise * 0.3 - (32400.0 - 4.0 * squared) / (32400.0 + squared));
}

// The share of rock in the bed of a lake or a river.
float undineGravel(float inland, float noise) {
    return inland * clamp(0.8 + 1.5 * noise, 0.0, 1.0);
}

// rockShare and wet: 0 to 1. broad and fine: the ground pattern at two sizes, less 0.5.
vec3 undineBareGround(float rockShare, float wet, vec4 broad, vec4 fine) {
    vec3 sand = groundSand * (1.0 + 0.35 * broad.x + 0.3 * fine.x);
    vec3 rock = groundRock * (0.85 + 1.1 * broad.w + 0.8 * fine.w);
    return mix(sand, rock, rockShare) * mix(vec3(1.0, 1.0, 1.0), vec3(0.6, 0.57, 0.53), wet);
}
