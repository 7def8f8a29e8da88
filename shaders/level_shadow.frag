// Only the depth is kept.
#include "host/level_material.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    pixel = vec4(1.0);
    if (levelAlbedo().a < 0.0) {
        discard;
    }
}
