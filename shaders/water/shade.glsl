// The colour of the water in linear light, with its cover in alpha.
#include "water/phong.glsl"
#include "water/physical.glsl"
#include "water/stylised.glsl"

vec4 undineShadeWater(UndineVertex vertex, UndinePoint spot, vec4 scenery, vec4 submerged) {
#if UNDINE_UNDERWATER
    return vec4(undineSeenFromUnderwater(undineShadeFromBelow(spot), spot.place - undineCamera), 1.0);
#else
#if UNDINE_PHONG
    vec3 color = undineShadePhong(spot);
#elif UNDINE_STYLISED
    vec3 color = undineShadeStylised(spot);
#else
    vec3 color = undineShadeFromAbove(vertex, spot, scenery, submerged);
#endif
    return vec4(undineApplyHaze(color, vertex.haze, spot.range), undineWaterAlpha(spot));
#endif
}
