// The water's final colour, for water.frag and water_deferred.frag.
#include "optics/display.glsl"
#include "water/shade.glsl"

uniform sampler2D mirrorMap;
uniform sampler2D submergedMap;
uniform vec2 hasScenery; // 1 or 0 for each

// The picture in a map where a point is, premultiplied by its cover.
vec4 sceneryAt(sampler2D map, vec3 place) {
    vec4 clip = clipFromLocal * vec4(place, 1.0);
    vec4 coded = textureLod(map, 0.5 + 0.5 * clip.xy / max(clip.w, 1e-4), 0.0);
    return vec4(coded.rgb * coded.rgb * (4.0 / max(coded.a, 0.004)), coded.a);
}

// The terrain and the objects, drawn upside down. The look-up moves as the mirrored ray turns.
vec4 mirroredScenery(UndinePoint spot) {
    if (UNDINE_QUALITY == 0 || UNDINE_TERRAIN + UNDINE_OBJECTS == 0 || hasScenery.x == 0.0) {
        return vec4(0.0);
    }
    vec4 scenery = sceneryAt(mirrorMap, spot.place + undineToMirrored(spot.normal, spot.toEye, spot.range));
#if UNDINE_FLOW
    float suits = undineMirrorSuits(spot.place, mirrorLevel, spot.range);
    vec4 banks = undineMirroredBanks(spot.place, undineMirrorDirection(spot.normal, spot.toEye, spot.slopeVariance), max(suits, spot.seaShare) < 1.0);
    return mix(banks * vec4(undineDaylight(), 1.0) * (1.0 - spot.seaShare), scenery, suits);
#else
    return mirrorLevel == 0.0 ? scenery : vec4(0.0);
#endif
}

// The objects' parts under water, drawn where level water would show them.
vec4 submergedScenery(UndinePoint spot) {
    if (UNDINE_QUALITY == 0 || UNDINE_OBJECTS == 0 || hasScenery.y == 0.0) {
        return vec4(0.0);
    }
    return sceneryAt(submergedMap, spot.place - vec3(spot.normal.x, 0.0, spot.normal.z) * (0.6 - 0.6 / waterRefractiveIndex));
}

vec4 waterPixel(UndineVertex surface, vec4 perPixel) {
    UndinePoint spot = undineWaterPoint(surface, perPixel);
    vec4 color = undineShadeWater(surface, spot, mirroredScenery(spot), submergedScenery(spot));
    return vec4(undineDisplay(color.rgb), color.a);
}
