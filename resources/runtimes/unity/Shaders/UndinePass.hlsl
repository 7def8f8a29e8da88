// The stages of presets that were exported before UndineForward.hlsl, and not again since. undinePart is 0 for the water, 1 for the land and 2 for the sky.
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareOpaqueTexture.hlsl"

struct UndineCarried {
    float4 clipPosition : SV_POSITION;
    float4 place : TEXCOORD0;
    float4 rest : TEXCOORD1;
    float4 tangentX : TEXCOORD2;
    float4 tangentZ : TEXCOORD3;
    float4 surf : TEXCOORD4;
    float3 haze : TEXCOORD5;
};

UndineCarried UndineVertexStage(float3 position : POSITION) {
    UndineCarried carried = (UndineCarried)0;
    if (undinePart < 0.5) {
        float3 rest = undineGameRest(position);
        UndineVertex v = undineWaterVertex(rest.xy, rest.z);
        carried.place = v.place;
        carried.rest = v.rest;
        carried.tangentX = v.tangentX;
        carried.tangentZ = v.tangentZ;
        carried.surf = v.surf;
        carried.haze = v.haze;
    } else {
        carried.place.xyz = undinePart < 1.5 ? undineLandPlace(position) : undineCamera + 100 * position;
    }
    float4 projected = TransformObjectToHClip(carried.place.xyz * float3(1, 1, -1));
    // What is past the far plane is held just inside it, and the sky behind that.
    float inside = undinePart < 1.5 ? 0.000001 * projected.w : 0;
#if UNITY_REVERSED_Z
    projected.z = undinePart < 1.5 ? max(projected.z, inside) : 0;
#else
    projected.z = undinePart < 1.5 ? min(projected.z, projected.w - inside) : projected.w;
#endif
    carried.clipPosition = projected;
    return carried;
}

float4 UndinePixelStage(UndineCarried carried) : SV_Target {
    if (undinePart > 1.5) return float4(undineGameSky(normalize(carried.place.xyz - undineCamera)), 1);
    if (undinePart > 0.5) return float4(undineGameLand(carried.place.xyz), 1);

    UndineVertex v = (UndineVertex)0;
    v.place = carried.place;
    v.rest = carried.rest;
    v.tangentX = carried.tangentX;
    v.tangentZ = carried.tangentZ;
    v.surf = carried.surf;
    v.haze = carried.haze;
    UndinePoint spot = undineWaterPoint(v, float4(ddx(v.rest.xy), ddy(v.rest.xy)));
    float2 behind = GetNormalizedScreenSpaceUV(carried.clipPosition) + undineSceneShift(spot);
    float sceneDepth = LinearEyeDepth(SampleSceneDepth(behind), _ZBufferParams);
    // The skybox lies on the far plane, just behind far water, and must not show through it.
    float depthRatio = sceneDepth > 0.99 * _ProjectionParams.z ? 0 : sceneDepth / LinearEyeDepth(carried.clipPosition.z, _ZBufferParams);
    float4 color = undineGameWater(v, spot, SampleSceneColor(behind), spot.range * depthRatio);
#if UNDINE_DISCARDS
    if (undineIsUnseen(v, color.a)) discard;
#endif
    return color;
}
