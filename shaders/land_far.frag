// The blocks beyond land_block.frag's fineRange.
#include "host/scene.glsl"
#include "host/land_pixel.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineCoarseGround(place.xz);
    pixel = landPixel(ground, undineGroundNormal(ground));
}
