#include "host/scene.glsl"
#include "water/spray.glsl"

in vec2 corner;
in vec4 look;
in vec3 color;

layout(location = 0) out vec4 pixel;

void main() {
    pixel = vec4(color, undineSprayCover(corner, look, length(dFdx(corner))));
}
