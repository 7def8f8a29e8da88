// The tile of fine ripples, as a sum of small sharp waves. Slopes from -3 to 3 are stored as 0 to 1.
in vec2 screen;
uniform vec4 waves[96]; // wave vector, phase, amplitude

layout(location = 0) out vec4 pixel;

vec2 slopeOf(vec4 wave, vec2 place) {
    float theta = dot(wave.xy, place) + wave.z;
    // The slope of 2A ((1 + sin) / 2)^2, scaled to the variance of a plain sine's.
    return wave.xy * (wave.w * 0.894 * (1.0 + sin(theta)) * cos(theta));
}

void main() {
    vec2 place = 0.5 + 0.5 * screen;
    vec2 slope = vec2(0.0);
    // In three parts, because compilers unroll loops only up to about this length.
    for (int i = 0; i < 32; i++) {
        slope += slopeOf(waves[i], place);
    }
    for (int i = 32; i < 64; i++) {
        slope += slopeOf(waves[i], place);
    }
    for (int i = 64; i < 96; i++) {
        slope += slopeOf(waves[i], place);
    }
    pixel = vec4(0.5 + slope / 6.0, 0.0, 1.0);
}
