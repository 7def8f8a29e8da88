// The wave table as OpenGL supplies it: three rows for each wave, written by undine::packWaves.
layout(std140) uniform UndineWaves {
    vec4 undineWaveRows[768];
};
uniform int undineWaveCount;
uniform int undinePlainWaveCount;
