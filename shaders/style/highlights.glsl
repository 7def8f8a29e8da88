// The sun's reflection as drawn shapes, and the colour of shadows.
#include "material/material.glsl"
#include "optics/sky.glsl"
#include "style/edges.glsl"

// How far the surface's slope is from the one that would mirror the sun.
float undineGlintMiss(UndinePoint spot) {
    vec3 halfway = spot.toEye + undineSunDirection;
    return length(spot.normal.xz / max(spot.normal.y, 0.05) - halfway.xz / max(halfway.y, 0.05));
}

void undineAddHighlights(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_HIGHLIGHTS
    float edge = 0.25 * highlightsSize;
    // Far off the normals are filtered flat, and the whole of the sun's path would be one highlight.
    float resolved = edge * edge / (edge * edge + 2.0 * spot.slopeVariance + 1e-6);
    float cover = 1.0 - undineSoftCut(edge, undineGlintMiss(spot), 2.0 * edge * (1.0 - highlightsHardness));
    material.highlight += highlightsColor * (highlightsStrength * cover * min(2.0 * resolved, 1.0));
#endif
}

void undineAddShadowTint(inout UndineMaterial material) {
#if UNDINE_SHADOW_TINT
    material.shadowTint = shadowsColor;
#endif
}
