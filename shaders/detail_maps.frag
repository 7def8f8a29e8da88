// The tile of fine ripples, as two scrolling slope maps; see core/look/Patterns.h for their coding.
in vec2 screen;
uniform sampler2D firstMap;
uniform sampler2D secondMap;
uniform vec4 scroll;

layout(location = 0) out vec4 pixel;

void main() {
    vec2 place = 0.5 + 0.5 * screen;
    vec2 slope = (texture(firstMap, place - scroll.xy).xy + texture(secondMap, place - scroll.zw + 0.37).xy - 1.0) * 4.0;
    pixel = vec4(0.5 + slope / 6.0, 0.0, 1.0);
}
