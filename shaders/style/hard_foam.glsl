// Foam with hard edges, in two tones. Rain and splashes become drawn rings.
#include "material/material.glsl"
#include "style/cells.glsl"
#include "style/edges.glsl"

#if UNDINE_BUBBLE_FOAM
float undineBubbleGrain(vec2 place) {
    float size = 0.2 * foamSize;
    vec2 bent = place + 0.15 * size * undineSwirl(place, 2.7 * size, 0.0);
    return 1.35 * undineCellRanges(undineInCells(bent, size, vec2(0.96, 0.28)), undineCycles(0.1)).x;
}
#endif

// From 0 where foam opens first to 1 where it lasts longest.
float undineFoamGrain(UndinePoint spot) {
#if UNDINE_BUBBLE_FOAM && UNDINE_FALL
    float grain = spot.foamPattern.x;
#elif UNDINE_BUBBLE_FOAM && UNDINE_CURRENT
    UndineTurns turns = undineTurnsOf(spot);
    vec2 grains = vec2(undineBubbleGrain(turns.places.xy), undineBubbleGrain(turns.places.zw));
    grains = mix(vec2(0.75), grains, turns.weights);
    float falling = (1.0 - smoothstep(0.75, 0.92, spot.normal.y)) * (1.0 - spot.seaShare);
    float grain = mix(min(grains.x, grains.y), spot.foamPattern.x, falling); // which is drawn out into ropes there
#elif UNDINE_BUBBLE_FOAM
    float grain = undineBubbleGrain(undineStylePlace(spot));
#else
    float grain = spot.foamPattern.x;
#endif
    return mix(clamp(grain, 0.0, 0.92), 0.5, smoothstep(0.03, 0.15, spot.blur / foamSize));
}

void undineAddHardFoam(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_HARD_FOAM
    const float shoreGain = 1.45;  // makes the foam at the waterline solid
    const float paleCover = 0.3;   // of the second tone
    const float leastRing = 0.085; // the slope of a ring that is drawn
    float amount = max(1.15 * spot.waveFoam, shoreGain * spot.shoreFoam);
    amount = min(amount, mix(0.58, 2.0, spot.seaShare)); // or rapids and falls would be one white shape
    float thickness = undineFoamGrain(spot) + amount - 1.0;
    float cover = max(undineCut(0.0, thickness), paleCover * undineCut(0.0, thickness + 0.3 * amount));
    cover *= smoothstep(0.0, 0.08, amount); // the grain alone can be steep enough to tip a pixel
    float rings = undineCut(leastRing, length(spot.ringSlope)) * (1.0 - smoothstep(0.03, 0.12, spot.blur));
    undineLayFoam(material, foamColor, mix(max(cover, 0.7 * rings), 1.0, spot.unseenFoam));
#endif
}
