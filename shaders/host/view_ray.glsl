uniform mat3 rayFromScreen;

vec3 viewRay(vec2 screen) {
    return normalize(rayFromScreen * vec3(screen, 1.0));
}
