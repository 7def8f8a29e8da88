uniform mat3 rayFromScreen;

vec3 viewRay(vec2 screen) {
    return normalize(rayFromScreen * vec3(UNDINE_ORTHOGRAPHIC == 1 ? vec2(0.0) : screen, 1.0));
}
