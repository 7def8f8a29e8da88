// The wave table as OpenGL supplies it: three rows for each wave, written by undine::packWaves.
// With weather, the rows of undine::packWeather follow.
#ifndef UNDINE_OWN_WEATHER_BLOCK
#define UNDINE_OWN_WEATHER_BLOCK 0
#endif
#if UNDINE_OWN_WEATHER_BLOCK && UNDINE_WEATHER > 0
// In one block they would fill the 16 KB that OpenGL guarantees.
layout(std140) uniform UndineWaves {
    vec4 undineWaveRows[768];
};
layout(std140) uniform UndineWeather {
    vec4 undineWeatherRows[UNDINE_WEATHER];
};
#define UNDINE_WEATHER_ROW(index) undineWeatherRows[index]
#else
layout(std140) uniform UndineWaves {
    vec4 undineWaveRows[768 + UNDINE_WEATHER];
};
#define UNDINE_WEATHER_ROW(index) undineWaveRows[768 + index]
#endif
#define UNDINE_WAVE_ROW(index) undineWaveRows[index]
uniform int undineWaveCount;
uniform int undinePlainWaveCount;

#if UNDINE_FLOW || UNDINE_ZONES == 2
// The texels of undine::Flow as an RGBA8 texture with linear filtering, and the floats of undine::packFlow.
uniform sampler2D undineFlowMap;
uniform vec4 undineFlowFrame;
uniform vec4 undineFlowSize;
uniform vec4 undineFlowMore;
#endif

#if UNDINE_ZONES == 2
#ifdef UNDINE_OWN_ZONE_MAP
// The texels of the zone map as an RGBA8 texture.
uniform sampler2D undineZoneMap;
#define UNDINE_ZONE_TEXEL(texel) texelFetch(undineZoneMap, ivec2(texel), 0)
#else
// To spare a sampler, the zone map lies below the flow map, from this row on.
uniform int undineZoneRow;
#define UNDINE_ZONE_TEXEL(texel) texelFetch(undineFlowMap, ivec2(texel) + ivec2(0, undineZoneRow), 0)
#endif
#endif

// The shore field's codes as an RG16 texture, its layers one above another, and the floats of undine::packShore.
uniform sampler2D undineShoreMap;
uniform vec4 undineShoreFrame;
uniform vec4 undineShoreSize;
#define UNDINE_SHORE_CODES(node) (texelFetch(undineShoreMap, ivec2(node), 0).xy * 65535.0)
