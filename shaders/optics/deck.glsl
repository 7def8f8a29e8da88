// What stands round a pool: the lawn, the deck and the dry part of the walls.
#include "optics/bed.glsl"
#include "optics/sky.glsl"

vec3 undineDeckAlbedo(vec2 place, float blur) {
    vec2 world = place + undineOrigin;
    float outside = -undinePoolClearance(place);
    vec4 grain = UNDINE_TEXTURE(undineGroundPattern, world / 2.3) - 0.5;
    vec4 stain = UNDINE_TEXTURE(undineGroundPattern, world / 17.0) - 0.5;
    float coping = 1.0 - smoothstep(0.35 - blur, 0.351 + blur, outside);
    float paving = undineTileShade(world / 0.6 + vec2(0.5 * floor(world.y / 0.6), 0.0), 0.02, 0.45, blur / 0.6);
    float edging = undineTileShade(vec2(abs(world.x) - 0.5 * poolSize.x > abs(world.y) - 0.5 * poolSize.y ? world.y : world.x, 0.5) / 0.9, 0.012, 0.5, blur / 0.9);
    vec3 albedo = mix(poolDeckColor * paving, mix(poolDeckColor, vec3(0.7, 0.7, 0.7), 0.55) * edging, coping) * (1.0 + 0.3 * grain.x + 0.3 * stain.x);
    float lawn = smoothstep(3.0 - blur, 3.01 + blur, outside);
    return mix(albedo, groundGrass * (0.9 + 1.1 * grain.w + 0.9 * stain.x), lawn);
}

// The colour and the range along a ray from the camera. The range is -1 on a miss.
vec4 undineTraceDeck(vec3 ray, float pixelAngle) {
    float toDeck = max(undineCamera.y - poolRim, 0.0) / max(-ray.y, 1e-5);
    vec3 onDeck = undineCamera + ray * toDeck;
    float blur = toDeck * pixelAngle / sqrt(max(-ray.y, 1e-3));
    vec4 wall = undinePoolExit(onDeck, ray);
    vec3 onWall = onDeck + ray * wall.w;
    float inside = smoothstep(-0.5 * blur, 0.5 * blur + 1e-6, undinePoolClearance(onDeck.xz));
    float range = toDeck + (undinePoolClearance(onDeck.xz) > 0.0 ? wall.w : 0.0);
    vec3 color = mix(undineDeckAlbedo(onDeck.xz, 0.5 * blur) * undineDaylight(), undineDryPoolWall(onWall, wall.xyz, range * pixelAngle), inside);
    color = undineApplyHaze(color, undineHazeColor(ray), 6.0 * range);
    bool missed = ray.y >= 0.0 && (undineCamera.y >= poolRim || onWall.y > poolRim);
    return vec4(color, missed ? -1.0 : range);
}
