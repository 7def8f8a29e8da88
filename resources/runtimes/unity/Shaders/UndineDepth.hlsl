// The land's shadow, depth and normals.
#include "Packages/com.unity.render-pipelines.core/ShaderLibrary/CommonMaterial.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Shadows.hlsl"
#include "UndineSpaces.hlsl"

// URP sets these for a shadow map.
float3 _LightDirection;
float3 _LightPosition;

struct UndineNode {
    float3 position : POSITION;
    float3 normal : NORMAL;
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct UndineCarried {
    float4 clipPosition : SV_POSITION;
    float3 normal : TEXCOORD0;
    UNITY_VERTEX_OUTPUT_STEREO
};

UndineCarried UndineVertexStage(UndineNode node) {
    UndineCarried carried = (UndineCarried)0;
    UNITY_SETUP_INSTANCE_ID(node);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(carried);
    float3 inWorld = UndineInWorld(UndineLandPlaceOf(node.position));
    carried.normal = UndineWayInWorld(node.normal * float3(1, 1, -1));
#if defined(UNDINE_SHADOW)
#if defined(_CASTING_PUNCTUAL_LIGHT_SHADOW)
    float3 toLight = normalize(_LightPosition - inWorld);
#else
    float3 toLight = _LightDirection;
#endif
    carried.clipPosition = TransformWorldToHClip(ApplyShadowBias(inWorld, carried.normal, toLight));
    // A hill behind the light's near plane still casts its shadow.
#if UNITY_REVERSED_Z
    carried.clipPosition.z = min(carried.clipPosition.z, UNITY_NEAR_CLIP_VALUE);
#else
    carried.clipPosition.z = max(carried.clipPosition.z, UNITY_NEAR_CLIP_VALUE);
#endif
#else
    carried.clipPosition = TransformWorldToHClip(inWorld);
#endif
    return carried;
}

float4 UndinePixelStage(UndineCarried carried) : SV_Target {
#if defined(UNDINE_NORMALS) && defined(_GBUFFER_NORMALS_OCT)
    return float4(PackFloat2To888(saturate(0.5 + 0.5 * PackNormalOctQuadEncode(normalize(carried.normal)))), 0);
#elif defined(UNDINE_NORMALS)
    return float4(normalize(carried.normal), 0);
#else
    return (float4)carried.clipPosition.z;
#endif
}
