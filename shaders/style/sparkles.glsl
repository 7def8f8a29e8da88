// Four-pointed stars that face the camera and twinkle. Each cell of a grid on the water has one, or none.
#include "style/highlights.glsl"

#if UNDINE_SPARKLES
// off: from the star's middle, in its radii. blur: the size of a pixel in the same.
float undineStarCover(vec2 off, float blur) {
    vec2 roots = sqrt(abs(off) + 0.15 * blur);
    float star = clamp((1.0 - roots.x - roots.y + sqrt(0.15 * blur)) / blur + 0.5, 0.0, 1.0);
    float glow = max(1.0 - length(off), 0.0);
    return mix(glow * glow * glow + 0.3 * star * glow, star * step(1e-4, glow), sparklesHardness);
}
#endif

void undineAddSparkles(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_SPARKLES
    const float leastPixels = 2.5; // of radius. Smaller stars fade out.
    const float room = 0.3;        // a star's greatest reach in its cell
    float truePixels = 0.5 * sparklesSize / (spot.footprint.x + 1e-6);
    float pixels = max(truePixels, leastPixels);
    // From low down an upright star covers much water, so the cells grow. Stars shrink away where two sizes meet.
    float level = log2(max(1.3 * pixels * spot.footprint.y / room, 1e-3));
    float perCell = exp2(-ceil(max(level, log2(3.0 * sparklesSize))));
    float seam = level < log2(3.0 * sparklesSize) ? 0.5 : fract(level);
    vec2 at = spot.rest * perCell;
    vec3 chance = undineHash(floor(at) + fract(undineOrigin * (perCell / 256.0)) * 256.0);

    vec2 off = fract(at) - mix(vec2(room), vec2(1.0 - room), chance.xy);
    vec4 cells = spot.perPixel * perCell;
    float area = max(abs(cells.x * cells.w - cells.y * cells.z), 1e-9);
    vec2 offPixels = vec2(off.x * cells.w - off.y * cells.z, off.y * cells.x - off.x * cells.y) / area;

    float sunward = mix(0.35, 1.0, 1.0 - smoothstep(0.2, 0.9, undineGlintMiss(spot)));
    float beat = abs(fract(undineCycles(0.3 * sparklesSpeed) + chance.z) - 0.5);
    float life =
        max(1.0 - beat / (0.25 * sparklesAmount * sunward + 1e-4), 0.0) * min(8.0 * min(seam, 1.0 - seam), 1.0);
    float radius = pixels * sqrt(life) + 1e-3;
    float cover = undineStarCover(offPixels / radius, 1.0 / radius) * min(radius, 1.0);
    material.highlight += sparklesColor * (cover * smoothstep(0.1, 0.6, truePixels));
#endif
}
