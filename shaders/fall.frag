// A waterfall, by the code that the engines run.
#include "host/scene.glsl"
#include "host/sun_visibility.glsl"
#include "optics/display.glsl"
#include "level/spray.glsl"

in vec3 place;
in vec2 corner;
in vec4 look;

layout(location = 0) out vec4 pixel;

void main() {
    UndineLit lit = undineLevelSpray(place, corner, look, length(dFdx(corner)));
    pixel = vec4(undineEncodeSrgb(lit.passed), lit.alpha);
}
