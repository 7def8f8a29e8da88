// Blurs along edges, after Lottes's FXAA (2009).
in vec2 screen;
uniform sampler2D picture;

layout(location = 0) out vec4 pixel;

float luma(vec3 color) {
    return dot(color, vec3(0.3, 0.59, 0.11));
}

void main() {
    vec2 uv = 0.5 + 0.5 * screen;
    vec2 texel = 1.0 / vec2(textureSize(picture, 0));
    vec3 middle = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb;
    float lowLeft = luma(textureLod(picture, uv + texel * vec2(-0.5, -0.5), 0.0).rgb);
    float lowRight = luma(textureLod(picture, uv + texel * vec2(0.5, -0.5), 0.0).rgb);
    float highLeft = luma(textureLod(picture, uv + texel * vec2(-0.5, 0.5), 0.0).rgb);
    float highRight = luma(textureLod(picture, uv + texel * vec2(0.5, 0.5), 0.0).rgb);
    vec2 gradient = vec2(lowRight + highRight - lowLeft - highLeft, highLeft + highRight - lowLeft - lowRight);
    float contrast = length(gradient);
    vec2 along = vec2(-gradient.y, gradient.x) / max(contrast, 1e-4) * texel * 0.8;
    vec3 blurred = 0.5 * (textureLod(picture, uv + along, 0.0).rgb + textureLod(picture, uv - along, 0.0).rgb);
    pixel = vec4(mix(middle, blurred, 0.75 * smoothstep(0.06, 0.25, contrast)), 1.0);
}
