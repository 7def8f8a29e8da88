// Lines of foam along the waterline.
#include "material/material.glsl"
#include "style/edges.glsl"
#include "style/waterline.glsl"

#if UNDINE_SHORE_LINES
// The share of `width` round `phase` that is on a line. The lines are `thickness` wide, about whole numbers.
float undineLineCover(float phase, float width, float thickness) {
    vec2 ends = fract(phase) + 0.5 * (thickness + vec2(-width, width));
    vec2 covered = floor(ends) * thickness + min(fract(ends), thickness);
    return (covered.y - covered.x) / width;
}

// The phase of the lines, and its change over a pixel.
vec2 undineLinePhase(UndinePoint spot, float fromWaterline) {
    float perMetre = shoreLinesCount / shoreLinesReach;
    vec2 phase =
        vec2(fromWaterline * perMetre + undineCycles(shoreLinesSpeed * perMetre), fwidth(fromWaterline) * perMetre);
#if UNDINE_SHORE
    vec2 crest = spot.phasor / (length(spot.phasor) + 1e-4);
    vec2 ofCrest = vec2(atan(crest.x, crest.y + 1e-6), length(fwidth(crest))) * (shoreLinesCount / (2.0 * UNDINE_PI));
    phase = shoreLinesFollow > 0.5 && spot.seaShare > 0.5 ? ofCrest : phase;
#endif
    return vec2(phase.x, UNDINE_PIXEL_ART == 1 ? 1e-3 : max(phase.y, 1e-3));
}
#endif

void undineAddShoreLines(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_SHORE_LINES
    float period = shoreLinesReach / max(shoreLinesCount, 1.0);
    vec2 swirl = undineSwirl(undineStylePlace(spot), clamp(4.0 * period, 2.0, 40.0), undineCycles(0.03));
    float fromWaterline = undineFromWaterline(spot);
    float outward = clamp(fromWaterline / shoreLinesReach, 0.0, 1.0);
    vec2 phase = undineLinePhase(spot, fromWaterline + 0.4 * shoreLinesWobble * period * swirl.x);
    // They thin and break into dashes away from the shore.
    float worn = shoreLinesDissolve * (outward * (1.5 + 0.9 * swirl.y) + 0.15 * (1.0 + swirl.y));
    float thickness = shoreLinesThickness * clamp(1.0 - worn, 0.0, 1.0) * min(shoreLinesCount, 1.0);
    thickness *= min((1.0 - outward) / (0.3 * shoreLinesDissolve + 1e-3), 1.0);
    float inReach = 1.0 - undineCut(shoreLinesReach, fromWaterline);
    undineLayFoam(material, foamColor, inReach * undineLineCover(phase.x, phase.y, thickness));
#endif
}
