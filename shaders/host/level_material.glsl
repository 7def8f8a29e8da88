// The base colour of a linked level's mesh.
in vec3 color;
in vec2 uv;
uniform sampler2D colorMap;
uniform vec3 baseColor;
uniform float alphaCutoff;

// Its alpha is negative where the surface is cut out.
vec4 levelAlbedo() {
    vec4 texel = texture(colorMap, uv);
    return vec4(baseColor * color * texel.rgb, texel.a - alphaCutoff);
}
