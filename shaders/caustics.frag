in float brightness;
layout(location = 0) out vec4 pixel;

void main() {
    pixel = vec4(0.25 * brightness);
}
