#include "host/scene.glsl"
#include "host/land_heights.glsl"
#include "host/land_pixel.glsl"

in vec2 meshSlopes;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineCoarseGround(place.xz);
#if UNDINE_QUALITY == 0
    ground.yz = mix(meshSlopes, ground.yz, smoothstep(150.0, 350.0, distance(place, undineCamera) * undineReliefNodes.x));
#elif !UNDINE_MIRROR_PASS
    ground.yz = undineLandSlopes(place.xz + undineOrigin, ground.yz, sqrt(length(dFdx(place)) * length(dFdy(place))));
#endif
    pixel = landPixel(ground, undineGroundNormal(ground));
}
