in vec2 screen;
uniform sampler2D picture;

layout(location = 0) out vec4 pixel;

void main() {
    pixel = vec4(textureLod(picture, 0.5 + 0.5 * screen, 0.0).rgb, 1.0);
}
