// Nested square rings about the camera, each with cells twice as large as the last (Losasso and Hoppe, "Geometry
// Clipmaps", 2004). Vertices snap to a world grid, so they do not swim, and slide into the next ring's grid before they
// reach it (Strugar, "Continuous Distance-Dependent Level of Detail", 2010), so there are no cracks and no pops.

// A cell size that varies smoothly from ring to ring, and is never below the true one.
float undineMeshSpacing(vec2 rest, float halfCells, vec3 eye) {
    return 2.0 * max(length(rest - eye.xz), eye.y) / halfCells;
}

// grid: the vertex in cells, up to halfCells + 1 from the middle. eye: the camera, with its clearance over the waves in
// y. Returns the rest position, and in z its spacing.
vec3 undineMeshVertex(vec2 grid, float cell, float halfCells, vec3 eye, bool outermost) {
    vec2 middle = floor(eye.xz / (2.0 * cell) + 0.5) * 2.0;
    vec2 node = clamp(floor(eye.xz / cell + 0.5) + grid, middle - halfCells, middle + halfCells);
    vec2 away = abs(node * cell - eye.xz);
    float reach = max(max(away.x, away.y), eye.y) / (halfCells * cell);
    vec2 rest = (node - fract(node * 0.5) * 2.0 * clamp((reach - 0.6) / 0.33, 0.0, 1.0)) * cell;

    vec2 fromMiddle = abs(node - middle);
    if (outermost && max(fromMiddle.x, fromMiddle.y) >= halfCells) {
        rest = eye.xz + normalize(rest - eye.xz) * max(4.0 * halfCells * cell, 3000.0 * max(eye.y, 10.0));
    }
    return vec3(rest.x, rest.y, undineMeshSpacing(rest, halfCells, eye));
}
