// Texture coordinates for a tile of about `size` metres, turned to `heading`. The size and angle are rounded so that
// 256 m is a whole number of tiles: patterns then stay put when the origin moves.
vec2 undineTile(vec2 place, float size, vec2 heading) {
    vec2 axis = floor(heading * max(256.0 / size, 1.0) + 0.5) / 256.0;
    return vec2(dot(place, axis), place.y * axis.x - place.x * axis.y);
}

// Turns a vector by the angle of a unit heading.
vec2 undineTurn(vec2 arrow, vec2 heading) {
    return vec2(arrow.x * heading.x - arrow.y * heading.y, arrow.x * heading.y + arrow.y * heading.x);
}

// Three numbers from 0 to 1 for a cell. They repeat after 256 cells, so they too stay put.
vec3 undineHash(vec2 cell) {
    vec3 mixed = fract(fract(cell.xyx / 256.0) * vec3(26.39, 24.91, 29.17));
    mixed += dot(mixed, mixed.yzx + 31.7);
    return fract((mixed.xxy + mixed.yzz) * mixed.zyx);
}
