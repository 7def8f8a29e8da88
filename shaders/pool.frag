// The deck and the dry part of the pool's walls; from under water, the walls and the floor.
#include "host/scene.glsl"
#include "host/view_ray.glsl"
#include "optics/bed.glsl"
#include "optics/display.glsl"

in vec2 screen;
layout(location = 0) out vec4 pixel;

vec3 deckColor(vec2 place, float blur) {
    vec2 world = place + undineOrigin;
    float outside = -undinePoolClearance(place);
    vec4 grain = texture(undineGroundPattern, world / 2.3) - 0.5;
    vec4 stain = texture(undineGroundPattern, world / 17.0) - 0.5;
    float coping = 1.0 - smoothstep(0.35 - blur, 0.351 + blur, outside);
    float paving = undineTileShade(world / 0.6 + vec2(0.5 * floor(world.y / 0.6), 0.0), 0.02, 0.45, blur / 0.6);
    float edging = undineTileShade(vec2(abs(world.x) - 0.5 * poolSize.x > abs(world.y) - 0.5 * poolSize.y ? world.y : world.x, 0.5) / 0.9, 0.012, 0.5, blur / 0.9);
    vec3 albedo = mix(poolDeckColor * paving, mix(poolDeckColor, vec3(0.7), 0.55) * edging, coping) * (1.0 + 0.3 * grain.x + 0.3 * stain.x);
    float lawn = smoothstep(3.0 - blur, 3.01 + blur, outside);
    return mix(albedo, groundGrass * (0.9 + 1.1 * grain.w + 0.9 * stain.x), lawn) * undineDaylight();
}

void main() {
    vec3 ray = viewRay(screen);
    float pixelAngle = length(fwidth(ray));
#if UNDINE_UNDERWATER
    UndineBed bed = undineTraceBed(undineCamera, ray, vec3(0.0), 2.0 * pixelAngle);
    float range = bed.range;
    vec3 color = undineSeenFromUnderwater(bed.color, ray * range);
    bool missed = false;
#else
    float toDeck = max(undineCamera.y - poolRim, 0.0) / max(-ray.y, 1e-5);
    vec3 onDeck = undineCamera + ray * toDeck;
    float blur = toDeck * pixelAngle / sqrt(max(-ray.y, 1e-3));
    vec4 wall = undinePoolExit(onDeck, ray);
    vec3 onWall = onDeck + ray * wall.w;
    float inside = smoothstep(-0.5 * blur, 0.5 * blur + 1e-6, undinePoolClearance(onDeck.xz));
    float range = toDeck + (undinePoolClearance(onDeck.xz) > 0.0 ? wall.w : 0.0);
    vec3 color = mix(deckColor(onDeck.xz, 0.5 * blur), undineDryPoolWall(onWall, wall.xyz, range * pixelAngle), inside);
    color = undineApplyHaze(color, undineHazeColor(ray), 6.0 * range);
    bool missed = ray.y >= 0.0 && (undineCamera.y >= poolRim || onWall.y > poolRim);
#endif
    if (missed) {
        discard;
    }
    vec4 clip = clipFromLocal * vec4(undineCamera + ray * max(range, 1e-4), 1.0);
    gl_FragDepth = clamp(0.5 + 0.5 * clip.z / clip.w, 0.0, 0.9999999);
    pixel = vec4(undineDisplay(color), 1.0);
}
