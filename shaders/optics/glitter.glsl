// The sun's reflection in water whose unseen slopes are Gaussian (Cox and Munk 1954; Bruneton, Neyret and Holzschuch,
// "Real-time Realistic Ocean Lighting", 2010).
#include "optics/fresnel.glsl"
#include "optics/sky.glsl"
#include "surface/tiling.glsl"

// Those slopes are really a few facets, so the glow breaks into sparks. Each is a point of the water, drawn about a
// pixel wide, that waxes and wanes as the long waves tilt it. The mean is 1.
// perPixel: the screen derivatives of `rest`, across (xy) and up (zw).
float undineSparks(vec2 rest, vec4 perPixel, float longSide, vec2 longSlope) {
    float perCell = exp2(-ceil(log2(clamp(1.7 * longSide, 1e-4, 1e3))));
    vec2 cell = floor(rest * perCell);
    vec3 spark = undineHash(cell + fract(undineOrigin * (perCell / 256.0)) * 256.0);
    vec2 off = rest * perCell - cell - 0.3 - 0.4 * spark.xy;
    vec4 cells = perPixel * perCell;
    float area = max(abs(cells.x * cells.w - cells.y * cells.z), 1e-6);
    vec2 pixels = vec2(off.x * cells.w - off.y * cells.z, off.y * cells.x - off.x * cells.y) / area;
    float disc = max(1.0 - 0.8 * dot(pixels, pixels), 0.0);
    float waxing = 2.0 * abs(fract(spark.z + 1.5 * (longSlope.x + longSlope.y)) - 0.5);
    // Seen from low down a cell is very wide, and its one spark would be too bright for the picture to hold.
    return mix(1.0, 2.29 * disc * disc * waxing * waxing / area, 0.8 * area / (area + 0.004));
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
    float turned = 1.0 - clamp(dot(halfway, toEye), 0.0, 1.0);
    // Low quality takes Schlick's curve (1994).
    float reflectance = UNDINE_QUALITY == 0 ? 0.02 + 0.98 * turned * turned * turned * turned * turned : undineFresnel(1.0 - turned, waterRefractiveIndex);
    return reflectance * density / (4.0 * facing);
}

// The same, held below a ceiling. An engine's tone mapping has more room for it than the preset's.
float undineGlitter(vec3 normal, vec3 toEye, vec3 toLight, float slopeVariance) {
    float glint = undineGlint(normal, toEye, toLight, slopeVariance);
#if UNDINE_SCENE_LIGHT
    return 0.6 * glint / (1.0 + 0.12 * glint);
#else
    glint *= abs(undineSunDisc);
    return 0.6 * glint / (1.0 + 0.22 * glint);
#endif
}
