// The water over a picture of the scene, by the code that the engines run.
#include "host/scene.glsl"
#include "host/level_screen.glsl"
#include "level/above.glsl"
#include "level/below.glsl"

in UndineVertex vertex;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 perPixel = vec4(dFdx(vertex.rest.xy), dFdy(vertex.rest.xy));
#if UNDINE_UNDERWATER
    UndineLit lit = undineLevelUnderside(vertex, perPixel, lensAt(vertex.place.xyz));
#else
    UndineLit lit = undineLevelWater(vertex, perPixel, lensAt(vertex.place.xyz));
#endif
    pixel = vec4(undineEncodeSrgb(lit.passed), lit.alpha);
#if UNDINE_DISCARDS
    if (undineIsUnseen(vertex, lit.alpha)) {
        discard;
    }
#endif
}
