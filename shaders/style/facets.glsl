// Shades each triangle flat; style/facet_mesh.glsl gives them their size.
#include "material/material.glsl"

// Pixel art has one place for a whole texel, and so no derivatives of it.
void undineFlattenFacets(inout UndinePoint spot) {
#if UNDINE_FACETS && !UNDINE_PIXEL_ART
    vec3 across = cross(vec3(dFdx(spot.place)), vec3(dFdy(spot.place)));
    vec3 own = normalize(across * (across.y < 0.0 ? -1.0 : 1.0) + vec3(0.0, 1e-12, 0.0));
    // Facets that are thinner than a few pixels would shimmer.
    float resolved = 1.0 - smoothstep(0.15, 0.8, spot.footprint.y / max(facetsSize, 0.05));
    spot.normal = normalize(mix(spot.normal, own, resolved));
    spot.foamNormal = spot.normal;
#endif
}

void undineShadeFacets(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_FACETS
    vec2 toSun = normalize(undineSunDirection.xz + vec2(1e-4, 0.0));
    float lean = dot(spot.normal.xz, toSun) / (sqrt(undineSlopeVariance) + 0.02);
    // Neighbours lean nearly alike. A quick function of the normal tells them apart, and changes as they tilt.
    float own = sin(dot(spot.normal.xz, vec2(7.0, 11.0)) / (sqrt(undineSlopeVariance) + 0.02));
    own *= 1.0 - smoothstep(0.05, 0.25, spot.footprint.y / max(facetsSize, 0.05));
    float shade = facetsContrast * clamp(0.7 * lean + 0.5 * own, -0.9, 1.5);
    material.baseColor *= 1.0 + shade;
    material.scattering += material.medium.scatter * shade;
#endif
}
