// Stands in for URP's shader library, with the names that the Unity passes use. It has one sun and one lamp without
// shadows, a sky of one colour, and OpenGL's depths.
#ifndef URP_STAND_IN
#define URP_STAND_IN
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define UNITY_NEAR_CLIP_VALUE -1
#define UNITY_RAW_FAR_CLIP_VALUE 0
#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_SETUP_INSTANCE_ID(input)
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)
#define LIGHT_LOOP_BEGIN(count) for (uint lightIndex = 0; lightIndex < count; lightIndex++) {
#define LIGHT_LOOP_END }
#define SAMPLE_TEXTURECUBE_LOD(map, state, way, level) map.SampleLevel(state, way, level)

float4 viewRows[4], projectionRows[4], cameraPlace, ambient, lampPlace, lampColor, fog;
float4 _ZBufferParams, _ProjectionParams, _ScaledScreenParams, unity_OrthoParams, _MainLightPosition, _MainLightColor, _GlossyEnvironmentCubeMap_HDR;
Texture2D<float4> _CameraDepthTexture, _CameraOpaqueTexture;
TextureCube<float4> _GlossyEnvironmentCubeMap;
SamplerState sampler_CameraDepthTexture, sampler_CameraOpaqueTexture, sampler_GlossyEnvironmentCubeMap;

struct Light { float3 direction; float3 color; float distanceAttenuation; float shadowAttenuation; };
struct InputData { float3 positionWS; float3 normalWS; float3 viewDirectionWS; float4 shadowCoord; float3 bakedGI; float2 normalizedScreenSpaceUV; float4 shadowMask; };
struct SurfaceData { float3 albedo; float smoothness; float occlusion; float alpha; };

float4x4 GetWorldToViewMatrix() { return float4x4(viewRows[0], viewRows[1], viewRows[2], viewRows[3]); }
float4x4 GetViewToHClipMatrix() { return float4x4(projectionRows[0], projectionRows[1], projectionRows[2], projectionRows[3]); }
float3 GetCameraPositionWS() { return cameraPlace.xyz; }
float3 GetWorldSpaceNormalizeViewDir(float3 place) { return normalize(cameraPlace.xyz - place); }
float3 TransformWorldToView(float3 place) { return mul(GetWorldToViewMatrix(), float4(place, 1)).xyz; }
float4 TransformWViewToHClip(float3 place) { return mul(GetViewToHClipMatrix(), float4(place, 1)); }
float4 TransformWorldToHClip(float3 place) { return TransformWViewToHClip(TransformWorldToView(place)); }
float4 TransformObjectToHClip(float3 place) { return TransformWorldToHClip(place); }
float2 GetNormalizedScreenSpaceUV(float4 pixel) { return pixel.xy / _ScaledScreenParams.xy; }
float LinearEyeDepth(float depth, float4 terms) { return 1 / (terms.z * depth + terms.w); }
float SampleSceneDepth(float2 uv) { return _CameraDepthTexture.SampleLevel(sampler_CameraDepthTexture, uv, 0).r; }
float3 SampleSceneColor(float2 uv) { return _CameraOpaqueTexture.SampleLevel(sampler_CameraOpaqueTexture, uv, 0).rgb; }
float3 SampleSH(float3 normal) { return ambient.rgb; }
float PerceptualRoughnessToMipmapLevel(float roughness) { return 6 * roughness; }
float3 DecodeHDREnvironment(float4 stored, float4 terms) { return stored.rgb + terms.rgb; }
float4 TransformWorldToShadowCoord(float3 place) { return float4(place, 1); }
float3 ApplyShadowBias(float3 place, float3 normal, float3 toLight) { return place - 0.01 * (normal + toLight); }
float2 PackNormalOctQuadEncode(float3 normal) { return normal.xy; }
float3 PackFloat2To888(float2 pair) { return pair.xyy; }
float InitializeInputDataFog(float4 place, float unused) { return -TransformWorldToView(place.xyz).z * fog.w; }
float3 MixFog(float3 color, float factor) { return lerp(fog.rgb, color, exp(-factor)); }
uint GetAdditionalLightsCount() { return 1; }

Light GetMainLight(float4 shadowCoord, float3 place, float4 mask) {
    Light light = { _MainLightPosition.xyz, _MainLightColor.rgb, 1, 1 };
    return light;
}

Light GetAdditionalLight(uint index, float3 place, float4 mask) {
    float3 arm = lampPlace.xyz - place;
    Light light = { normalize(arm), lampColor.rgb, 1 / dot(arm, arm), 1 };
    return light;
}

float4 UniversalFragmentPBR(InputData given, SurfaceData surface) {
    return float4(surface.albedo * (given.bakedGI + _MainLightColor.rgb * saturate(dot(given.normalWS, _MainLightPosition.xyz))), surface.alpha);
}
#endif
