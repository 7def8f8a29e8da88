// The waves that the mesh's normals left out, summed for one pixel. Those too short for the pixel become roughness.
#include "surface/tiling.glsl"
#include "surface/waves.glsl"

struct UndineTangents {
    vec3 alongX;
    vec3 alongZ;
    float lostVariance;
};

// Two parabolas: within 6% of a sine, which shading cannot show, at a fifth of the cost on a software renderer.
float undineRoughSine(float turns) {
    float x = fract(turns) - 0.5;
    return x * (15.5 * abs(x) - 7.75);
}

#if UNDINE_CASCADES
// The swell that the cascades cannot stand in for, as a complex wave (cosine, sine) over its usual amplitude, and the
// slope that the mesh's normals left out of it. shore: the complex gain that the bed gives it.
struct UndineSwell {
    vec2 phasor;
    vec2 slope;
    float slopeVariance;
};

UndineSwell undineLeadingSwell(vec2 rest, float spacing, vec4 perPixel, vec2 shore) {
    vec2 phasor = vec2(0.0, 0.0);
    vec4 slopes = vec4(0.0, 0.0, 0.0, 0.0);
    float energy = 1e-12;
    float variance = 0.0;
    for (int slot = 0; slot < (UNDINE_QUALITY == 0 ? 2 : 4); slot++) {
        vec4 row = UNDINE_PIXEL_WAVE(slot);
        vec2 waveVector = 2.0 * UNDINE_PI * row.xy;
        float turns = dot(row.xy, rest) + row.z;
        vec2 cycle = vec2(undineRoughSine(turns + 0.25), undineRoughSine(turns)) * row.w;
        float kSquared = dot(waveVector, waveVector);
        float seen = undinePixelShare(waveVector, perPixel);
        float share = min(1.0 - undineVertexNormalShare(kSquared * spacing * spacing), seen);
        phasor += cycle * seen;
        slopes += waveVector.xyxy * cycle.xxyy * share;
        energy += row.w * row.w;
        variance += 0.5 * kSquared * row.w * row.w * share;
    }
    UndineSwell swell;
    swell.phasor = undineTurn(phasor, shore) * inversesqrt(energy * (dot(shore, shore) + 1e-6));
    swell.slope = slopes.xy * shore.x - slopes.zw * shore.y;
    swell.slopeVariance = variance;
    return swell;
}
#endif

// At medium quality. These waves take the shore's gain for short waves, and none of its phase.
UndineTangents undineAddPixelWaves(UndineTangents tangents, vec2 rest, float spacing, vec4 perPixel, float gain) {
#if !UNDINE_CASCADES
    vec2 slope = vec2(0.0, 0.0);
    // In turns, not radians. The pixel's shape is folded into a quadratic form once, for all the slots.
    float turnsSquared = 4.0 * UNDINE_PI * UNDINE_PI;
    float cell = turnsSquared * spacing * spacing;
    vec3 form = 0.3 * turnsSquared * (perPixel.xxy * perPixel.xyy + perPixel.zzw * perPixel.zww) * vec3(1.0, 2.0, 1.0);
    float drawn = 0.0;
    float drift = 0.0;
    for (int slot = 0; slot < 20; slot++) {
        vec4 row = UNDINE_PIXEL_WAVE(slot);
        float kSquared = dot(row.xy, row.xy);
        float blur = (form.x * row.x + form.y * row.y) * row.x + form.z * row.y * row.y;
        float amplitude = row.w * clamp(min(kSquared * cell - 0.3, 1.15 - blur), 0.0, 1.0);
        // So few waves would weave a lattice, so each that stands in for many is bent by the longer ones before it.
        float cosine = undineRoughSine(dot(row.xy, rest) + row.z + 0.25 + drift);
#if UNDINE_WEATHER > 0
        drift = 0.8 * drift + undinePixelWaveBend * (1.0 - floor(row.z) / 255.0) * cosine; // see undine::packShading
#else
        drift = 0.8 * drift + undinePixelWaveBend * cosine;
#endif
        slope += row.xy * (amplitude * cosine);
        drawn += kSquared * row.w * amplitude;
    }
    tangents.alongX.y += 2.0 * UNDINE_PI * gain * slope.x;
    tangents.alongZ.y += 2.0 * UNDINE_PI * gain * slope.y;
    tangents.lostVariance -= 0.5 * turnsSquared * drawn;
#endif

#if UNDINE_SHAPED_WAVES
    for (int i = undinePlainWaveCount; i < undineWaveCount; i++) {
        vec4 place = UNDINE_WAVE_ROW(3 * i);
        vec4 size = UNDINE_WAVE_ROW(3 * i + 1);
        vec4 shape = UNDINE_WAVE_ROW(3 * i + 2);
        UndineWave wave = undineShapedWave(place, size, shape, rest, vec3(0.0, 0.0, 0.0));
        float share = (1.0 - undineVertexNormalShare(place.z * place.z * spacing * spacing)) * undinePixelShare(wave.waveVector * (shape.x > 1.5 ? 1.0 : sqrt(shape.y)), perPixel);
        tangents.alongX += wave.tangentX * (share * gain);
        tangents.alongZ += wave.tangentZ * (share * gain);
        tangents.lostVariance -= 0.5 * place.z * place.z * size.x * size.x * share;
    }
#endif
    return tangents;
}

// The Laplacian of the waves' height, blurred over `blur` metres. Crests are negative, and focus light.
float undineWaveCurvature(vec2 rest, float blur) {
    float curvature = 0.0;
    #if UNDINE_QUALITY == 2
    for (int j = 0; j < undinePlainWaveCount; j++) {
        vec4 place = UNDINE_WAVE_ROW(3 * j);
        float kSquared = place.z * place.z;
        float sine = undineRoughSine((place.z * dot(place.xy, rest) + place.w) / (2.0 * UNDINE_PI));
        curvature -= UNDINE_WAVE_ROW(3 * j + 1).x * sine * kSquared * max(1.0 - kSquared * blur * blur, 0.0);
    }
#else
    float blurSquared = 4.0 * UNDINE_PI * UNDINE_PI * blur * blur;
    for (int slot = 0; slot < 8; slot++) {
        vec4 row = UNDINE_FOCUS_WAVE(slot);
        curvature -= row.w * max(1.0 - dot(row.xy, row.xy) * blurSquared, 0.0) * undineRoughSine(dot(row.xy, rest) + row.z);
    }
#endif
#if UNDINE_SHAPED_WAVES
    for (int i = undinePlainWaveCount; i < undineWaveCount; i++) {
        vec4 place = UNDINE_WAVE_ROW(3 * i);
        float kSquared = place.z * place.z;
        UndineWave wave = undineShapedWave(place, UNDINE_WAVE_ROW(3 * i + 1), UNDINE_WAVE_ROW(3 * i + 2), rest, vec3(0.0, 0.0, 0.0));
        curvature -= wave.offset.y * kSquared * max(1.0 - kSquared * blur * blur, 0.0);
    }
#endif
    return curvature;
}
