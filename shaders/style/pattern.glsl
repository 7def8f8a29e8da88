// A pattern over all the water: cells, rings, strokes or the artist's texture.
#include "material/material.glsl"
#include "style/edges.glsl"
#include "style/pattern_shapes.glsl"
#include "style/waterline.glsl"

#if UNDINE_PATTERN
// weight: thins the marks, so that they come and go without fading.
float undinePatternCover(vec2 place, float weight, UndinePoint spot) {
    vec2 swirl = undineSwirl(place, 2.4 * patternSize, undineCycles(0.04 * patternSpeed));
    float field = undinePatternField(place + swirl * (0.35 * patternDistortion * patternSize), spot.blur);
    float thickness = patternThickness * weight;
    // A line that is thinner than a pixel is drawn a pixel wide, and fainter.
    float perPixel = UNDINE_PATTERN == 4 || UNDINE_PIXEL_ART == 1 ? 0.0 : 2.0 * spot.blur / patternSize;
    float drawn = max(thickness, perPixel) + 1e-4;
    return (1.0 - undineSoftCut(drawn, field, 2.0 * patternSoftness * drawn)) * thickness / drawn;
}

float undineRidingPattern(UndinePoint spot, vec2 shift, float weight) {
#if UNDINE_CURRENT
    UndineTurns turns = undineTurnsOf(spot);
    float first = undinePatternCover(turns.places.xy + shift, turns.weights.x * weight, spot);
    return max(first, undinePatternCover(turns.places.zw + shift, turns.weights.y * weight, spot));
#else
    return undinePatternCover(undineStylePlace(spot) + shift, weight, spot);
#endif
}
#endif

void undineAddPattern(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_PATTERN
    // Before a pixel is half a cell long, where it would shimmer, it fades to its mean.
    float resolved = 1.0 - smoothstep(0.1, 0.45, spot.footprint.y / patternSize);
    float seen = 1.0 - smoothstep(0.2 * patternFade, patternFade, spot.range);
    float patches = 0.5 + 0.5 * undineSwirl(undineStylePlace(spot), 7.0 * patternSize, undineCycles(0.012)).x;
    float weight = clamp(1.0 + patternBreakUp * (2.4 * patches - 2.0), 0.0, 1.2);
    float room = 1.0;
#if UNDINE_SHORE_LINES
    room = smoothstep(0.5, 1.5, undineFromWaterline(spot) / shoreLinesReach); // it gives way to the shore lines
#endif
#if UNDINE_PATTERN_SHADE
    float shade =
        patternShade * seen * resolved * undineRidingPattern(spot, patternSize * vec2(0.37, 0.29), 1.5 * room);
    material.baseColor *= 1.0 - shade;
    material.scattering -= material.medium.scatter * shade;
#endif
    float mean = (UNDINE_PATTERN == 1 ? 0.4 : 0.2) * patternThickness * (1.0 - 0.7 * patternBreakUp) * room;
    float cover = mix(mean, undineRidingPattern(spot, vec2(0.0), weight * room), resolved);
    undineLayFoam(material, patternColor, patternStrength * seen * cover);
#endif
}
