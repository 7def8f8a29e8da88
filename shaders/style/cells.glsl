// Cellular noise (Worley, "A Cellular Texture Basis Function", 1996).
#include "style/swirl.glsl"

// A place in cells of about `size` metres. It stays the same when the shaders' origin moves.
vec2 undineInCells(vec2 place, float size, vec2 heading) {
    return undineTile(place, size, heading) + 256.0 * fract(undineTile(undineOrigin, size, heading) / 256.0);
}

// The distances to the three nearest points, in cells. Each point circles in its cell.
vec3 undineCellRanges(vec2 at, float cycles) {
    vec2 own = floor(at);
    vec3 ranges = vec3(9.0);
    for (int i = 0; i < 9; i++) {
        vec2 cell = own + vec2(float(i - 3 * (i / 3) - 1), float(i / 3 - 1));
        vec3 chance = undineHash(cell);
        vec2 circling = sin(2.0 * UNDINE_PI * (fract(cycles) + chance.z + vec2(0.0, 0.25)));
        float range = length(cell + 0.2 + 0.6 * chance.xy + 0.12 * circling - at);
        ranges = min(ranges, vec3(range, max(ranges.xy, range)));
    }
    return ranges;
}

// Twice the distance to a cell's wall, in cells. The harmonic mean rounds its corners.
float undineCellWall(vec3 ranges) {
    vec2 gaps = ranges.yz - ranges.x + 1e-4;
    return 1.3 * gaps.x * gaps.y / (gaps.x + gaps.y);
}
