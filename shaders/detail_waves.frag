// The tile of fine ripples, as a sum of small sharp waves. Slopes from -3 to 3 are stored as 0 to 1.
in vec2 screen;
uniform vec4 waves[96]; // wave vector and phase in turns, amplitude

layout(location = 0) out vec4 pixel;

vec2 slopeOf(vec4 wave, vec2 place) {
    // The slope of a wave with a sharpened crest: a parabola that leans. Its variance is that of a plain sine's slope.
    float x = fract(dot(wave.xy, place) + wave.z) - 0.5;
    float toTrough = 0.5 - abs(x);
    return wave.xy * (wave.w * -191.0 * x * toTrough * (toTrough + 0.25));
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
