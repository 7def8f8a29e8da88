// The waves that no sum draws: those shorter than the table's, and far off the table's own. Cascade n is one tile of 16
// to 64 crests with a side of 4^n m; see core/waves/Cascades.h. A pixel reads the few that are nearest to its own size.
#include "surface/pixel_waves.glsl"

#if UNDINE_CASCADES
// The slope along and across the heading, and the same a quarter period later, when it is the height times the
// wavenumber.
vec4 undineCascadeWaves(vec2 rest, float cascade, vec2 heading, float blur) {
    float root = exp2(-cascade);
    vec2 axis = vec2(heading.x, -heading.y) * (root * root);
    vec2 clock = undineCascadeClock * (64.0 * root);
    vec2 uv = undineTurn(rest, axis) + fract(undineTurn(undineOrigin, axis) - vec2(clock.x, 0.0));
    vec4 parts = 6.0 * UNDINE_CASCADE(uv, blur * root * root, cascade) - 3.0;
    return parts * undineRoughSine(clock.y + 0.25) + vec4(parts.zw, -parts.xy) * undineRoughSine(clock.y);
}

struct UndineRipples {
    vec2 slope;
    float tableDrawn; // the variance of the table's slopes that they stand in for
    float shortLost; // and that of the shorter waves' that they leave out
};

// footprint: the short and the long side of the pixel. spacing: the cell size that limits the mesh's normals.
// gains: of the variance of the table's waves, and of the shorter ones.
UndineRipples undineCascades(vec2 rest, vec2 footprint, float spacing, vec2 gains) {
    float blur = mix(footprint.x, footprint.y, UNDINE_QUALITY == 2 ? 0.15 : 0.22);
    // A cascade is dropped once its longest waves are down to three pixels, and another then fades in at the top.
    float level = clamp(0.5 * log2(48.0 * blur + 1e-9) + 1.0, 0.34, 7.0);
    float finest = floor(level);
    float handedOver = 0.5 * log2(spacing * 7.0 * 64.0 + 1e-9);
    UndineRipples ripples;
    ripples.slope = vec2(0.0, 0.0);
    vec2 drawn = vec2(0.0, 0.0);
    for (int i = 0; i < 2 + UNDINE_QUALITY; i++) {
        float cascade = finest + float(i);
        vec4 isShort = max(1.0 - abs(cascade - vec4(0.0, 1.0, 2.0, 3.0)), 0.0);
        vec4 isLong = max(1.0 - abs(cascade - vec4(4.0, 5.0, 6.0, 7.0)), 0.0);
        float ofTable = UNDINE_QUALITY == 2 ? 0.0 : (dot(undineTableSlopes, isShort) + dot(undineLongSlopes, isLong)) * clamp(handedOver - cascade, 0.0, 1.0);
        float kept = i == 0 ? finest + 1.0 - level : 1.0; // by the mipmaps
        float fade = i == 0 ? min(4.0 * kept, 1.0) : (i == 1 + UNDINE_QUALITY ? min(3.0 * (level - finest), 1.0) : 1.0);
        vec2 variances = vec2(ofTable, dot(undineShortSlopes, isShort)) * (fade * fade);
        // Neighbours are turned to either side of the wind, so that their tiles share no period.
        vec2 heading = undineTurn(detailDirection, vec2(0.97, 0.243 - 0.972 * fract(0.5 * cascade)));
        vec4 waves = undineCascadeWaves(rest, cascade, heading, blur) * sqrt(dot(variances, gains));
        // Water gathers in a crest, which steepens it and flattens the troughs.
        ripples.slope += undineTurn(waves.xy, heading) * (1.0 + 2.5 * waves.z);
        drawn += variances * kept;
    }
    ripples.tableDrawn = drawn.x;
    ripples.shortLost = max(dot(undineShortSlopes, vec4(1.0, 1.0, 1.0, 1.0)) - drawn.y, 0.0) * gains.y;
    return ripples;
}
#endif
