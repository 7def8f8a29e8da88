// The size of a pixel on the ground, between its width and its length, so that a low view stays sharp.
float undineFootprintAt(vec3 place) {
    vec2 sides = vec2(length(dFdx(place)), length(dFdy(place)));
    return 0.8 * sqrt(max(sides.x, sides.y) * max(min(sides.x, sides.y), 0.1 * max(sides.x, sides.y)));
}
