// Blended onto the heights, times the texel's own mark of water; see undine::Splash.
flat in vec4 shape;
uniform sampler2D water;

layout(location = 0) out vec4 change;

void main() {
    vec2 apart = (gl_FragCoord.xy - 0.5 - shape.xy) / shape.z;
    float q = dot(apart, apart);
    float dent = q < 12.25 ? shape.w * (1.0 - q) * exp(-q) : 0.0;
    change = vec4(-dent * texelFetch(water, ivec2(gl_FragCoord.xy), 0).z, 0.0, 0.0, 0.0);
}
