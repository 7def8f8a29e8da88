// Snaps the water to a grid of square texels, and its colours to a few levels. style/swirl.glsl snaps its clock.
#include "material/material.glsl"
#include "water/mesh_point.glsl"

// A value at `pixels` from this one.
vec4 undineShifted(vec4 value, vec2 pixels) {
    return value + vec4(dFdx(value)) * pixels.x + vec4(dFdy(value)) * pixels.y;
}

// The vertex as it is in the middle of its texel, so that all the pixels of a texel get one colour.
UndineVertex undineInTexel(UndineVertex vertex) {
#if UNDINE_PIXEL_ART
    vec2 across = vec2(dFdx(vertex.place.xz));
    vec2 up = vec2(dFdy(vertex.place.xz));
    // Texels grow with distance, so that each stays a pixel or more.
    float size = max(pixelArtSize, 0.01);
    float perMetre = floor(256.0 / size + 0.5) / 256.0;
    perMetre *= exp2(-max(ceil(log2(1.5 * min(length(across), length(up)) / size + 1e-6)), 0.0));
    vec2 off = (floor(vertex.place.xz * perMetre) + 0.5) / perMetre - vertex.place.xz;
    float area = across.x * up.y - across.y * up.x;
    vec2 pixels =
        vec2(off.x * up.y - off.y * up.x, off.y * across.x - off.x * across.y) * (area / (area * area + 1e-24));
    vertex.place = undineShifted(vertex.place, pixels);
    vertex.rest.xyw = undineShifted(vertex.rest, pixels).xyw;
    vertex.tangentX.xyz = undineShifted(vertex.tangentX, pixels).xyz;
    vertex.tangentZ.xyz = undineShifted(vertex.tangentZ, pixels).xyz;
    vertex.surf = undineShifted(vertex.surf, pixels);
    vertex.haze = undineShifted(vec4(vertex.haze, 0.0), pixels).rgb;
#endif
    return vertex;
}

// The levels are even in the square root, which is close to sRGB.
vec3 undineSnapped(vec3 color) {
#if UNDINE_PIXEL_ART
    float steps = max(pixelArtLevels - 1.0, 1.0);
    vec3 root = floor(sqrt(max(color, 0.0)) * steps + 0.5) / steps;
    color = pixelArtLevels > 1.5 ? root * root : color;
#endif
    return color;
}

void undineSnapColors(inout UndineMaterial material) {
#if UNDINE_PIXEL_ART
    material.baseColor = undineSnapped(material.baseColor);
    material.foamAlbedo = undineSnapped(material.foamAlbedo);
    material.highlight = undineSnapped(material.highlight);
    material.alpha = step(0.5, material.alpha);
#endif
}
