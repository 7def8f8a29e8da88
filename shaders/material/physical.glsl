// Fresnel reflection, and the light that scatters out of the water.
#include "material/material.glsl"
#include "optics/crest.glsl"
#include "optics/reflection.glsl"

// Faces that lean to the sun let more of it in, and troughs see less of the sky.
float undineRelief(UndinePoint spot) {
    float perDeviation = min(0.3 * undineHeightDeviation, 0.15);
    return max(1.1 * dot(spot.normal.xz, undineSunDirection.xz) + clamp(spot.crest, -2.5, 2.5) * perDeviation, -0.7);
}

void undineAddFresnel(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_PHYSICAL
    material.reflectance = undineReflectance(spot.normal, spot.toEye, spot.slopeVariance);
    material.specular = waterGlitter * spot.sparks;
#endif
}

// At low quality a traced bed has this from the vertices.
void undineAddScattering(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_PHYSICAL && !UNDINE_GRADIENT && (UNDINE_QUALITY > 0 || !UNDINE_TRACED_BED)
    const float glowDepth = 2.0; // metres of water that give two thirds of the full glow
    float body = 1.0 - exp(-max(spot.depth, 0.0) / glowDepth);
    vec3 glowColor = mix(waterCrestColor, 4.0 * spot.medium.scatter, spot.medium.inland);
    vec3 bubbles = mix(glowColor, foamColor, 0.12) * (0.6 * spot.foam * spot.foamPattern.x);
    material.scattering = (spot.medium.scatter * undineRelief(spot) + bubbles) * body;

    float breaker = 0.75 * spot.thinness * (0.15 + 0.9 * spot.foamPattern.x);
    float thin = undineCrestShare(spot.crest, spot.normal, spot.toEye) + breaker;
    material.subsurface = waterCrestColor * (waterCrestGlow * thin * spot.seaShare * body);
#endif
}
