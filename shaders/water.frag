#include "host/scene.glsl"
#include "optics/display.glsl"
#include "water/debug.glsl"
#include "water/shade.glsl"

in UndineVertex vertex;
uniform sampler2D mirrorMap;
uniform int debugView;

layout(location = 0) out vec4 pixel;

// The terrain and the objects, drawn upside down. The look-up moves as the mirrored ray turns.
vec4 mirroredScenery(UndinePoint spot) {
#if UNDINE_TERRAIN && UNDINE_QUALITY > 0
    vec3 turned = undineMirrorDirection(spot.normal, spot.toEye, 0.25 * spot.slopeVariance) * vec3(1.0, -1.0, 1.0);
    vec3 level = vec3(spot.place.x, 0.0, spot.place.z);
    float reach = waterDistortion * spot.range / (1.0 + spot.range / 150.0);
    vec4 clip = clipFromLocal * vec4(level + turned * reach, 1.0);
    vec4 coded = textureLod(mirrorMap, 0.5 + 0.5 * clip.xy / max(clip.w, 1e-4), 0.0);
    return vec4(coded.rgb * coded.rgb * (4.0 / max(coded.a, 0.004)), coded.a);
#else
    return vec4(0.0);
#endif
}

void main() {
#if UNDINE_WIREFRAME
    pixel = vec4(1.0, 1.0, 1.0, 0.3 / (1.0 + vertex.place.w + 0.004 * length(vertex.place.xyz - undineCamera)));
#else
    UndinePoint spot = undineWaterPoint(vertex, vec4(dFdx(vertex.rest.xy), dFdy(vertex.rest.xy)));
#if UNDINE_DEBUG
    pixel = vec4(undineDebugColor(debugView, spot), 1.0);
#else
    vec4 color = undineShadeWater(vertex, spot, mirroredScenery(spot));
    pixel = vec4(undineDisplay(color.rgb), color.a);
#endif
#endif
}
