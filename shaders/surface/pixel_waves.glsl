// The waves that the mesh's normals left out, summed for one pixel. Those too short for the pixel become roughness.
#include "surface/waves.glsl"

struct UndineTangents {
    vec3 alongX;
    vec3 alongZ;
    float lostVariance;
};

// perPixel: how the rest position changes from one pixel to the next, across (xy) and up (zw).
float undinePixelShare(vec2 waveVector, vec4 perPixel) {
    vec2 turned = vec2(dot(waveVector, perPixel.xy), dot(waveVector, perPixel.zw));
    return clamp(1.15 - 0.3 * dot(turned, turned), 0.0, 1.0);
}

UndineTangents undineAddPixelWaves(UndineTangents tangents, vec2 rest, float spacing, vec4 perPixel) {
#if UNDINE_QUALITY == 1
    int first = undinePlainWaveCount;
    vec2 slope = vec2(0.0, 0.0);
    for (int slot = 0; slot < 32; slot++) {
        vec4 row = undinePixelWaves[slot];
        float kSquared = dot(row.xy, row.xy);
        float share = (1.0 - undineVertexNormalShare(kSquared * spacing * spacing)) * undinePixelShare(row.xy, perPixel);
        float amplitude = row.w * share;
        slope += row.xy * (amplitude * cos(dot(row.xy, rest) + row.z));
        tangents.lostVariance -= 0.5 * kSquared * row.w * amplitude;
    }
    tangents.alongX.y += slope.x;
    tangents.alongZ.y += slope.y;
#else
    int first = 0;
#endif
    for (int i = first; i < undineWaveCount; i++) {
        vec4 place = undineWaveRows[3 * i];
        vec4 size = undineWaveRows[3 * i + 1];
        vec4 form = undineWaveRows[3 * i + 2];
        UndineWave wave = undineShapedWave(place, size, form, rest);
        float kSquared = place.z * place.z;
        float share = (1.0 - undineVertexNormalShare(kSquared * spacing * spacing)) *
                      undinePixelShare(wave.heading * (place.z * sqrt(form.y)), perPixel);
        tangents.alongX += wave.tangentX * share;
        tangents.alongZ += wave.tangentZ * share;
        tangents.lostVariance -= 0.5 * kSquared * size.x * size.x * share;
    }
    return tangents;
}

// The Laplacian of the waves' height, blurred over `blur` metres. Crests are negative, and focus light.
float undineWaveCurvature(vec2 rest, float blur) {
    float curvature = 0.0;
    for (int slot = 0; slot < 32; slot++) {
        vec4 row = undinePixelWaves[slot];
        float kSquared = dot(row.xy, row.xy);
        curvature -= row.w * kSquared * max(1.0 - kSquared * blur * blur, 0.0) * sin(dot(row.xy, rest) + row.z);
    }
    for (int i = undinePlainWaveCount; i < undineWaveCount; i++) {
        vec4 place = undineWaveRows[3 * i];
        float kSquared = place.z * place.z;
        UndineWave wave = undineShapedWave(place, undineWaveRows[3 * i + 1], undineWaveRows[3 * i + 2], rest);
        curvature -= wave.offset.y * kSquared * max(1.0 - kSquared * blur * blur, 0.0);
    }
    return curvature;
}
