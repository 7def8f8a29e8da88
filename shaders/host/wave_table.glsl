// The wave table as OpenGL supplies it: three rows for each wave, written by undine::packWaves.
// With weather, the rows of undine::packWeather follow.
layout(std140) uniform UndineWaves {
    vec4 undineWaveRows[768 + UNDINE_WEATHER];
};
#define UNDINE_WEATHER_ROW(index) undineWaveRows[768 + index]
#define UNDINE_WAVE_ROW(index) undineWaveRows[index]
uniform int undineWaveCount;
uniform int undinePlainWaveCount;

#if UNDINE_FLOW
// The texels of undine::Flow as an RGBA8 texture with linear filtering, and the floats of undine::packFlow.
uniform sampler2D undineFlowMap;
uniform vec4 undineFlowFrame;
uniform vec4 undineFlowSize;
uniform vec4 undineFlowMore;
#endif

// The shore field's codes as an RG16 texture, its layers one above another, and the floats of undine::packShore.
uniform sampler2D undineShoreMap;
uniform vec4 undineShoreFrame;
uniform vec4 undineShoreSize;
#define UNDINE_SHORE_CODES(node) (texelFetch(undineShoreMap, ivec2(node), 0).xy * 65535.0)
