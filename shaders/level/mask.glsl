// Convex volumes that keep the water out. Each takes a row for a ball round it (its middle and squared radius), one for
// the number of its faces, and one for each face (its outward normal and distance).
uniform int undineMaskCount;

bool undineIsMasked(vec3 place) {
    bool masked = false;
    int row = 0;
    for (int i = 0; i < undineMaskCount; i++) {
        vec4 ball = UNDINE_MASK_ROW(row);
        int end = row + 2 + int(UNDINE_MASK_ROW(row + 1).x);
        bool inside = dot(place - ball.xyz, place - ball.xyz) < ball.w;
        for (int face = row + 2; face < end && inside; face++) {
            vec4 plane = UNDINE_MASK_ROW(face);
            inside = dot(plane.xyz, place) < plane.w;
        }
        masked = masked || inside;
        row = end;
    }
    return masked;
}
