#include "host/scene.glsl"
#include "host/view_ray.glsl"
#include "water/spray.glsl"

layout(location = 0) in vec3 node;

out vec3 place;
out vec2 corner;
out vec4 look;

void main() {
    UndinePuff puff = undineSprayPuff(round(node), true);
    place = puff.place;
    corner = undinePuffCorner(node);
    look = puff.look;
    vec2 arm = corner * undinePuffSpan(puff);
    vec3 offset = normalize(rayFromScreen[0]) * arm.x + normalize(rayFromScreen[1]) * arm.y;
    gl_Position = clipFromLocal * vec4(place + offset, 1.0);
}
