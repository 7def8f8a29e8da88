#include "host/scene.glsl"
#include "host/water_pixel.glsl"
#include "water/debug.glsl"

in UndineVertex vertex;
uniform int debugView;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 perPixel = vec4(dFdx(vertex.rest.xy), dFdy(vertex.rest.xy));
#if UNDINE_WIREFRAME
    pixel = vec4(1.0, 1.0, 1.0, 0.3 / (1.0 + 0.004 * length(vertex.place.xyz - undineCamera)));
#elif UNDINE_DEBUG
    UndinePoint spot = undineWaterPoint(vertex, perPixel);
    pixel = debugView < 6 ? vec4(undineDebugColor(debugView, spot, vertex), undineWaterAlpha(spot)) : undineShoreOverlay(debugView, spot, vertex.rest.xy);
#else
    pixel = waterPixel(vertex, perPixel);
#endif
#if UNDINE_DISCARDS
    if (undineIsCeded(vertex)) {
        discard;
    }
#endif
}
