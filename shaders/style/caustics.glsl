// Caustics as a drawn net of lines.
#include "style/cells.glsl"

#if UNDINE_GRADIENT
// The light on the bed, against 1 for none. It is called under conditions, so its edges are softened by `blur`.
float undineGraphicCaustics(vec2 entry, float depth, float blur) {
    const float lineWidth = 0.07; // in cells
    float size = stylisedCausticsSize;
    vec2 bent = entry + 0.22 * size * undineSwirl(entry, 2.3 * size, undineCycles(0.08));
    float wall = undineCellWall(undineCellRanges(undineInCells(bent, size, vec2(0.6, 0.8)), undineCycles(0.2)));
    float softness = 0.015 + 1.5 * blur / size;
    float net = (1.0 - smoothstep(lineWidth - softness, lineWidth + softness, wall)) * min(lineWidth / softness, 1.0);
    return 1.0 + 1.5 * stylisedCaustics * net * smoothstep(0.03, 0.4, depth);
}
#endif
