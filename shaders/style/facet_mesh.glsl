// Low-poly water. Where the mesh is finer than the facets, its vertices move to the facets' corners, and the
// triangles between them collapse.
#include "surface/tiling.glsl"

void undineSnapToFacets(inout vec2 rest, inout float spacing) {
#if UNDINE_FACETS
    const float jitter = 0.55; // in facets. Above 0.66 triangles could turn over.
    // 256 m must be a whole number of them, or they would move with the origin.
    float perMetre = floor(256.0 / clamp(facetsSize, 0.05, 64.0) + 0.5) / 256.0;
    vec2 node = floor(rest * perMetre + 0.5);
    vec2 corner = node + jitter * (undineHash(node + fract(undineOrigin * perMetre / 256.0) * 256.0).xy - 0.5);
    if (spacing > 0.0) { // lakes and rivers keep their own mesh
        rest = mix(corner / perMetre, rest, smoothstep(1.0, 1.4, spacing * perMetre));
        spacing = max(spacing, 0.4 / perMetre);
    }
#endif
}
