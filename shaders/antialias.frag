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
    // Three taps, each the mean of four pixels, are the fewest that give a gradient.
    vec3 middle = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb;
    float lowLeft = luma(textureLod(picture, uv + texel * vec2(-0.5, -0.5), 0.0).rgb);
    float lowRight = luma(textureLod(picture, uv + texel * vec2(0.5, -0.5), 0.0).rgb);
    float high = luma(textureLod(picture, uv + texel * vec2(0.0, 0.5), 0.0).rgb);
    vec2 gradient = vec2(lowRight - lowLeft, high - 0.5 * (lowLeft + lowRight));
    float contrast = length(gradient);
    pixel = vec4(middle, 1.0);
    if (contrast > 0.05) {
        vec2 along = vec2(-gradient.y, gradient.x) / contrast * texel * 0.8;
        vec3 blurred = 0.5 * (textureLod(picture, uv + along, 0.0).rgb + textureLod(picture, uv - along, 0.0).rgb);
        pixel.rgb = mix(middle, blurred, 0.75 * smoothstep(0.05, 0.13, contrast));
    }
}
