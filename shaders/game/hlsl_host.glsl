// Turns the shared shader code into HLSL. The host defines UNDINE_REPEAT and UNDINE_CLAMP as trilinear samplers.
#define vec2 float2
#define vec3 float3
#define vec4 float4
#define mix lerp
#define fract frac
#define inversesqrt rsqrt
#define atan atan2

float undineWidthOf(Texture2D map) {
    uint width;
    uint height;
    map.GetDimensions(width, height);
    return float(width);
}
#define UNDINE_TEXTURE(map, at) map.Sample(UNDINE_REPEAT, at)
#define UNDINE_TEXTURE_LEVEL(map, at, level) map.SampleLevel(UNDINE_CLAMP, at, level)
#define UNDINE_TEXTURE_BLURRED(map, at, blur) map.SampleLevel(UNDINE_REPEAT, at, log2((blur) * undineWidthOf(map) + 0.000001))
#define UNDINE_FETCH(map, texel) map.Load(int3(int2(texel), 0))

#include "game/library.glsl"

#undef vec2
#undef vec3
#undef vec4
#undef mix
#undef fract
#undef inversesqrt
#undef atan
#undef UNDINE_ROW
#define UNDINE_ROW(index) undineFrameMap.Load(int3(index, 0, 0))
