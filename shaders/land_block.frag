#include "host/scene.glsl"
#include "host/land_heights.glsl"
#include "host/land_pixel.glsl"

in vec2 meshSlopes;
uniform float fineRange; // where the map's slopes have taken over

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineCoarseGround(place.xz);
#if UNDINE_QUALITY == 0
    vec2 slopes = meshSlopes;
#else
    vec2 slopes = undineLandSlopes(place.xz + undineOrigin, ground.yz, sqrt(length(dFdx(place)) * length(dFdy(place))));
#endif
    ground.yz = mix(slopes, ground.yz, smoothstep(0.5 * fineRange, fineRange, distance(place, undineCamera)));
    pixel = landPixel(ground, undineGroundNormal(ground));
}
