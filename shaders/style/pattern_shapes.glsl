// The shapes of the surface pattern. Each gives a number that is 0 in the middle of a mark, and 1 where no mark
// reaches even at full thickness.
#include "style/cells.glsl"

#if UNDINE_PATTERN == 1
float undinePatternField(vec2 place, float blur) {
    vec2 at = undineInCells(place, patternSize, patternDirection);
    return 2.6 * undineCellWall(undineCellRanges(at, undineCycles(0.1 * patternSpeed)));
}

#elif UNDINE_PATTERN == 2
// In each cell a ring spreads from a point, and thins away.
float undinePatternField(vec2 place, float blur) {
    vec2 at = undineInCells(place, patternSize, patternDirection);
    float cycles = fract(undineCycles(0.125 * patternSpeed));
    float field = 9.0;
    for (int i = 0; i < 4; i++) {
        vec2 corner = floor(at) + vec2(float(i - 2 * (i / 2)), float(i / 2));
        vec3 chance = undineHash(corner);
        float age = fract(cycles + chance.z);
        float radius = 0.6 * sqrt(age);
        float fromRing = abs(length(corner + 0.5 * (chance.xy - 0.5) - at) - radius);
        field = min(field, fromRing / (0.3 * (1.0 - age) * min(8.0 * age, 1.0) + 1e-4) + 0.25 * age * age * age);
    }
    return field;
}

#elif UNDINE_PATTERN == 3
// Rows of tapered dashes that lie across `patternDirection`, and swell and shrink in turn.
float undinePatternField(vec2 place, float blur) {
    const float rowsPerCell = 2.0;
    vec2 at = undineInCells(place, patternSize, patternDirection) * vec2(rowsPerCell, 1.0);
    float row = floor(at.x);
    float along = at.y + undineHash(vec2(row, 7.0)).x;
    vec3 chance = undineHash(vec2(row, floor(along)));
    float life = 0.55 + 0.45 * sin(2.0 * UNDINE_PI * (fract(undineCycles(0.15 * patternSpeed)) + chance.z));
    float toEnd = (fract(along) - 0.5) / (life * (0.3 + 0.2 * chance.y));
    float across = abs(fract(at.x) - 0.5 - 0.1 * (toEnd * toEnd - 0.5) * life - 0.2 * (chance.x - 0.5));
    return min(across / (0.35 * life * max(1.0 - toEnd * toEnd, 0.0) + 1e-4), 1.5);
}

#elif UNDINE_PATTERN == 4
float undinePatternField(vec2 place, float blur) {
    vec2 uv = undineTile(place, patternSize, patternDirection) - vec2(fract(undineCycles(0.05 * patternSpeed)), 0.0);
    return 1.0 - UNDINE_TEXTURE_BLURRED(undinePatternMap, uv, blur / patternSize).r;
}
#endif
