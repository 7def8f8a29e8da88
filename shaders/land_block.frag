#include "host/scene.glsl"
#include "host/land_heights.glsl"
#include "host/land_pixel.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineCoarseGround(place.xz);
#if !UNDINE_MIRROR_PASS
    ground.yz = undineLandSlopes(place.xz + undineOrigin, ground.yz, sqrt(length(dFdx(place)) * length(dFdy(place))));
#endif
    pixel = landPixel(ground, undineGroundNormal(ground));
}
