// The water's final colour, for water.frag and water_deferred.frag.
#include "optics/display.glsl"
#include "water/shade.glsl"

uniform sampler2D mirrorMap;

// The terrain and the objects, drawn upside down. The look-up moves as the mirrored ray turns.
vec4 mirroredScenery(UndinePoint spot) {
#if UNDINE_TERRAIN && UNDINE_QUALITY > 0
    // Turned much further, the ray would find scenery that stands in front of this water.
    vec3 turned = reflect(-spot.toEye, spot.normal);
    turned.y = -clamp(turned.y, 0.3 * spot.toEye.y, 1.6 * spot.toEye.y + 0.02);
    vec3 level = vec3(spot.place.x, 0.0, spot.place.z);
    float reach = waterDistortion * spot.range / (1.0 + spot.range / 150.0);
    vec4 clip = clipFromLocal * vec4(level + turned * reach, 1.0);
    vec4 coded = textureLod(mirrorMap, 0.5 + 0.5 * clip.xy / max(clip.w, 1e-4), 0.0);
    return vec4(coded.rgb * coded.rgb * (4.0 / max(coded.a, 0.004)), coded.a);
#else
    return vec4(0.0);
#endif
}

vec4 waterPixel(UndineVertex surface, vec4 perPixel) {
    UndinePoint spot = undineWaterPoint(surface, perPixel);
    vec4 color = undineShadeWater(surface, spot, mirroredScenery(spot));
    return vec4(undineDisplay(color.rgb), color.a);
}
