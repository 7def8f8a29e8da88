// Fine ripples: one animated tile of slopes, read at sizes and angles that share no period.
#include "surface/tiling.glsl"

// Returns the slope in xy, and in z the variance that filtering took from it.
vec3 undineDetailLayer(vec2 rest, float size, vec2 heading, vec2 footprint) {
    // Without anisotropic filtering, a size between the pixel's short and long sides keeps the most without sparkling.
    float blur = mix(footprint.x, footprint.y, UNDINE_QUALITY == 2 ? 0.2 : 0.3) / size;
    vec2 slope = vec2(0.0, 0.0);
    if (blur < 0.2) {
        slope = UNDINE_DETAIL_SLOPE(undineTile(rest, size, heading), blur);
    }
    slope = undineTurn(slope, heading) * clamp(2.0 - 10.0 * blur, 0.0, 1.0);
    return vec3(slope.x, slope.y, blur * blur / (0.0006 + blur * blur));
}

// How much rougher the water is in a gust. gust: broad noise about 0.5.
float undineGustGain(float gust) {
    return mix(1.0, 1.5 * smoothstep(0.35, 0.62, gust) + 0.1, detailGusts);
}

// footprint: the short and the long side of the pixel on the water.
vec3 undineDetail(vec2 rest, vec2 footprint, float gust) {
    float strength = 0.2 * detailStrength * undineGustGain(gust);
    vec3 sum = undineDetailLayer(rest, detailSize, detailDirection, footprint);
#if UNDINE_QUALITY > 0
    vec3 coarse = undineDetailLayer(rest, detailSize * 3.37, undineTurn(detailDirection, vec2(0.9, 0.436)), footprint);
    vec3 fine = undineDetailLayer(rest, detailSize * 0.31, undineTurn(detailDirection, vec2(0.83, -0.558)), footprint);
    sum = sum * vec3(0.7, 0.7, 0.49) + coarse * vec3(0.55, 0.55, 0.3) + fine * vec3(0.46, 0.46, 0.21);
#endif
    return sum * vec3(strength, strength, strength * strength);
}
