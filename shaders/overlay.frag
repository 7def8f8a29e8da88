in vec2 local;
flat in vec2 shape;
flat in vec4 color;

layout(location = 0) out vec4 pixel;

void main() {
    float fromAxis = length(local - vec2(clamp(local.x, 0.0, shape.x), 0.0));
    pixel = vec4(color.rgb, color.a * clamp(shape.y + 0.5 - fromAxis, 0.0, 1.0));
}
