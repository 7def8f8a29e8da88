// Turns the simulation into what shading needs: slopes, height and foam; or else curvature.
uniform sampler2D state;
uniform float cell;
uniform int wantsCurvature;

layout(location = 0) out vec4 shape;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    int cells = textureSize(state, 0).x;
    vec4 own = texelFetch(state, at, 0);
    vec2 slope = vec2(0.0);
    float curvature = 0.0;
    // The nine-point weights, here too, are those whose error has no direction.
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            ivec2 near = at + ivec2(x, y);
            vec4 other = texelFetch(state, near + cells * (ivec2(lessThan(near, ivec2(0))) - ivec2(greaterThanEqual(near, ivec2(cells)))), 0);
            float rise = (other.x - own.x) * other.z * own.z * (x == 0 || y == 0 ? 2.0 / 3.0 : 1.0 / 6.0);
            slope += vec2(x, y) * rise;
            curvature += rise;
        }
    }
    shape = wantsCurvature == 1 ? vec4(clamp(curvature / (cell * cell), -1000.0, 1000.0)) : vec4(clamp(slope / (2.0 * cell), -2.0, 2.0), own.xw);
}
