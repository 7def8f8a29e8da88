// Copies the picture of the scene, with its depth, for the water to be drawn over. Under water it adds the fog.
#include "host/scene.glsl"
#include "host/level_screen.glsl"
#include "host/view_ray.glsl"
#include "level/below.glsl"

in vec2 screen;
uniform float nearPlane;

layout(location = 0) out vec4 pixel;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    gl_FragDepth = texelFetch(sceneDepths, texel, 0).r;
#if UNDINE_UNDERWATER
    vec3 place = undineCamera + rayFromScreen * vec3(screen, 1.0) * nearPlane;
    UndineLens lens = lensAt(place);
    pixel = vec4(undineEncodeSrgb(undineLevelFog(place, undineToScene(lens, 0.5 + 0.5 * screen), lens).passed), 1.0);
#else
    pixel = vec4(texelFetch(sceneColors, texel, 0).rgb, 1.0);
#endif
}
