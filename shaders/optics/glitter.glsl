// The sun's reflection in water whose unseen slopes are Gaussian (Cox and Munk 1954; Bruneton, Neyret and Holzschuch,
// "Real-time Realistic Ocean Lighting", 2010).
#include "optics/fresnel.glsl"
#include "optics/sky.glsl"

// Those slopes are really a few facets, so near the eye the glow breaks into sparks. The mean is 1.
float undineSparkle(vec2 rest, vec3 normal, float blur) {
    // Cells are a power of two in size and repeat after 256, so they stay put when the origin moves.
    vec2 cell = floor(fract(rest * exp2(-8.0 - floor(log2(clamp(blur * 2.2, 1e-4, 1.5))))) * 256.0);
    cell = fract(cell * vec2(0.1031, 0.0973));
    cell += dot(cell, cell.yx + 33.33);
    float chance = abs(2.0 * fract((cell.x + cell.y) * cell.x + 3.0 * (normal.x + normal.z)) - 1.0);
    float squared = chance * chance;
    return mix(1.0, 7.0 * squared * squared * squared, 0.85 / (1.0 + 5.0 * blur));
}

// The radiance toward the eye, against that of a white surface that faces the light.
float undineGlint(vec3 normal, vec3 toEye, vec3 toLight, float slopeVariance) {
    vec3 halfway = normalize(toEye + toLight + vec3(0.0, 1e-5, 0.0));
    float cosine = max(dot(normal, halfway), 0.05);
    float cosineSquared = cosine * cosine;
    float variance = slopeVariance + 0.00012; // the sun's own disc
    float spread = (1.0 - cosineSquared) / (cosineSquared * variance);
    float density = exp(-spread) / (variance * cosineSquared * cosineSquared);
    // The added term stands in for waves hiding one another, and keeps the horizon finite.
    float facing = max(dot(normal, toEye), 0.0) + sqrt(variance) + 0.03;
    float reflectance = undineFresnel(max(dot(halfway, toEye), 0.0), waterRefractiveIndex);
    return reflectance * density / (4.0 * facing);
}

vec3 undineGlitter(vec3 normal, vec3 toEye, float slopeVariance) {
    float strength = undineGlint(normal, toEye, undineSunDirection, slopeVariance) * abs(undineSunDisc);
    return undineSun() * (waterGlitter * 0.6 * strength / (1.0 + 0.22 * strength));
}
