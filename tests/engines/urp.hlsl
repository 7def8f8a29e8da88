// Stands in for URP's shader library, with the signatures that the Unity pass uses, so that it can be compiled.
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define UNITY_REVERSED_Z 1
float4 _ZBufferParams;
float4 TransformObjectToHClip(float3 position) { return float4(position, 1); }
float2 GetNormalizedScreenSpaceUV(float4 position) { return position.xy; }
float LinearEyeDepth(float depth, float4 parameters) { return depth * parameters.x; }
float SampleSceneDepth(float2 uv) { return uv.x; }
float3 SampleSceneColor(float2 uv) { return uv.xyy; }
