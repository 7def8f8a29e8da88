// The land in blocks of the relief; core/terrain/LandTree.h chooses them. The host defines UNDINE_LAND_HEIGHT(node),
// above sea level, and UNDINE_LAND_LAST, the relief's last node.

// Relative to the preset's origin.
vec3 undineLandNode(vec2 node) {
    node = min(node, UNDINE_LAND_LAST);
    vec2 world = undineGroundBox.xy + node / undineReliefNodes.xy;
    return vec3(world.x, UNDINE_LAND_HEIGHT(node), world.y);
}

// vertex: from -1 to 33, where the outermost are the skirt. block: its first node, and the step between those that it
// uses. shape: its morph, and the depth of its skirt.
vec3 undineLandVertex(vec2 vertex, vec3 block, vec2 shape) {
    vec2 inner = clamp(vertex, 0.0, 32.0);
    vec2 node = block.xy + inner * block.z;
    vec2 odd = 2.0 * fract(0.5 * inner) * block.z;
    vec3 place = mix(0.5 * (undineLandNode(node - odd) + undineLandNode(node + odd)), undineLandNode(node), shape.x);
    return place - vec3(0.0, inner == vertex ? 0.0 : shape.y, 0.0);
}

vec3 undineLandRow(vec2 node) {
    vec2 west = clamp(node - vec2(1.0, 0.0), vec2(0.0), UNDINE_LAND_LAST);
    vec2 middle = clamp(node, vec2(0.0), UNDINE_LAND_LAST);
    vec2 east = clamp(node + vec2(1.0, 0.0), vec2(0.0), UNDINE_LAND_LAST);
    return vec3(UNDINE_LAND_HEIGHT(west), UNDINE_LAND_HEIGHT(middle), UNDINE_LAND_HEIGHT(east));
}

// The slopes of a quadratic B-spline through the relief, which are continuous, whichever block is drawn. Where a pixel
// is wider than its cells they would sparkle, and `coarse` takes over. blur: the size of a pixel.
vec2 undineLandSlopes(vec2 world, vec2 coarse, float blur) {
    vec2 at = (world - undineGroundBox.xy) * undineReliefNodes.xy;
    vec2 inside = min(at, UNDINE_LAND_LAST - at);
    float share = (1.0 - smoothstep(1.0, 3.0, blur * undineReliefNodes.x)) * clamp(min(inside.x, inside.y) - 1.0, 0.0, 1.0);
    if (share > 0.0) {
        vec2 node = floor(at + 0.5);
        vec2 t = at - node + 0.5;
        vec3 north = undineLandRow(node - vec2(0.0, 1.0));
        vec3 middle = undineLandRow(node);
        vec3 south = undineLandRow(node + vec2(0.0, 1.0));
        vec3 across = 0.5 * ((1.0 - t.y) * (1.0 - t.y) * (north - middle) + t.y * t.y * (south - middle)) + middle;
        vec3 down = mix(middle - north, south - middle, t.y);
        vec2 slopes = vec2(mix(across.y - across.x, across.z - across.y, t.x),
                           0.5 * ((1.0 - t.x) * (1.0 - t.x) * (down.x - down.y) + t.x * t.x * (down.z - down.y)) + down.y);
        coarse = mix(coarse, slopes * undineReliefNodes.xy, share);
    }
    return coarse;
}
