// A water preset, exported by Undine. Exporting again replaces this file.
Shader "Undine/released_cove_water"
{
    Properties
    {
        [HideInInspector] undinePart ("Part", Float) = 0
        waterDisplace ("waterDisplace", Float) = 1.0
        waterTint ("waterTint", Vector) = (0.099898728, 0.64447968, 0.7156935, 0.0)
        waterScatter ("waterScatter", Vector) = (0.0021246889, 0.031896033, 0.06847817, 0.0)
        waterVisibility ("waterVisibility", Float) = 24.0
        waterRefractiveIndex ("waterRefractiveIndex", Float) = 1.333
        waterReflection ("waterReflection", Float) = 1.0
        waterDistortion ("waterDistortion", Float) = 0.6
        waterRoughness ("waterRoughness", Float) = 0.02
        waterGlitter ("waterGlitter", Float) = 1.0
        waterCrestGlow ("waterCrestGlow", Float) = 1.0
        waterCrestColor ("waterCrestColor", Vector) = (0.0069954102, 0.25015828, 0.21223076, 0.0)
        waterCaustics ("waterCaustics", Float) = 1.0
        phongAmbient ("phongAmbient", Vector) = (0.0033465358, 0.02842604, 0.06847817, 0.0)
        phongDiffuse ("phongDiffuse", Vector) = (0.010329823, 0.15896084, 0.34191442, 0.0)
        phongSpecular ("phongSpecular", Vector) = (1.0, 1.0, 1.0, 0.0)
        phongShininess ("phongShininess", Float) = 80.0
        stylisedRamp ("stylisedRamp", Float) = 0.0
        stylisedLight ("stylisedLight", Vector) = (0.21223076, 0.76815115, 0.65837482, 0.0)
        stylisedMiddle ("stylisedMiddle", Vector) = (0.015996293, 0.38642943, 0.62396039, 0.0)
        stylisedDark ("stylisedDark", Vector) = (0.0069954102, 0.12213877, 0.43415364, 0.0)
        stylisedDepth ("stylisedDepth", Float) = 6.0
        stylisedBands ("stylisedBands", Float) = 5.0
        detailStrength ("detailStrength", Float) = 0.5
        detailSize ("detailSize", Float) = 6.0
        detailDirection ("detailDirection", Vector) = (0.8660254, 0.5, 0.0, 0.0)
        detailGusts ("detailGusts", Float) = 0.4
        foamCrests ("foamCrests", Float) = 0.3
        foamTrail ("foamTrail", Float) = 2.5
        foamHeight ("foamHeight", Float) = 0.0
        foamShore ("foamShore", Float) = 0.35
        foamSize ("foamSize", Float) = 5.0
        foamColor ("foamColor", Vector) = (0.85499261, 0.89626935, 0.90466117, 0.0)
        skySunStrength ("skySunStrength", Float) = 1.0
        skyHaze ("skyHaze", Float) = 0.25
        skyExposure ("skyExposure", Float) = 0.0
        skyToneMapping ("skyToneMapping", Float) = 1.0
        groundSand ("groundSand", Vector) = (0.61049557, 0.48514994, 0.28744084, 0.0)
        groundGrass ("groundGrass", Vector) = (0.090841711, 0.13286832, 0.042311411, 0.0)
        groundRock ("groundRock", Vector) = (0.17788842, 0.14995979, 0.12213877, 0.0)
        groundGrassHeight ("groundGrassHeight", Float) = 2.0
        groundRockSlope ("groundRockSlope", Float) = 36.0
        groundSnowHeight ("groundSnowHeight", Float) = 1500.0
        poolSize ("poolSize", Vector) = (10.0, 5.0, 0.0, 0.0)
        poolDepth ("poolDepth", Float) = 1.6
        poolRim ("poolRim", Float) = 0.18
        poolTileSize ("poolTileSize", Float) = 0.25
        poolTileColor ("poolTileColor", Vector) = (0.39675523, 0.65140564, 0.73046074, 0.0)
        poolDeckColor ("poolDeckColor", Vector) = (0.48514994, 0.39157248, 0.27467731, 0.0)
        simulationSize ("simulationSize", Float) = 32.0
        undineHeightDeviation ("undineHeightDeviation", Float) = 0.12903488
        undineSqueezeDeviation ("undineSqueezeDeviation", Float) = 0.21213203
        undineSlopeVariance ("undineSlopeVariance", Float) = 0.0098696044
        undinePixelWaveBend ("undinePixelWaveBend", Float) = 0.0
        undineSunDirection ("undineSunDirection", Vector) = (-0.45198441, 0.6156615, -0.6455006, 0.0)
        undineSunColor ("undineSunColor", Vector) = (1.7293104, 1.5896553, 1.364138, 0.0)
        undineSunDisc ("undineSunDisc", Float) = 1.0
        undineAmbient ("undineAmbient", Vector) = (0.12169523, 0.26386951, 0.61175136, 0.0)
        undineGroundBox ("undineGroundBox", Vector) = (-20.0, -16.0, 20.0, 16.0)
        undineGroundFirst ("undineGroundFirst", Vector) = (0.10124611, 0.12037037, 0.0, 0.0)
        undineGroundScales ("undineGroundScales", Vector) = (0.019937695, 0.023726852, 0.0031152648, 0.0037037037)
        undineApronWidth ("undineApronWidth", Float) = 32.0
        undineLandlocked ("undineLandlocked", Float) = 0.0
        [HideInInspector] undineFrameMap ("undineFrameMap", 2D) = "black" {}
        [HideInInspector] undineShoreMap ("undineShoreMap", 2D) = "black" {}
        [HideInInspector] undineSurfMap ("undineSurfMap", 2D) = "black" {}
        [HideInInspector] undineSkyMap ("undineSkyMap", 2D) = "black" {}
        [HideInInspector] undineFoamMap ("undineFoamMap", 2D) = "black" {}
        [HideInInspector] undineGroundMap ("undineGroundMap", 2D) = "black" {}
        [HideInInspector] undineGroundPattern ("undineGroundPattern", 2D) = "black" {}
        [HideInInspector] undineFirstDetail ("undineFirstDetail", 2D) = "black" {}
        [HideInInspector] undineSecondDetail ("undineSecondDetail", 2D) = "black" {}
    }
    SubShader
    {
        Tags { "RenderPipeline" = "UniversalPipeline" "RenderType" = "Transparent" "Queue" = "Transparent-100" "DisableBatching" = "True" }
        Pass
        {
            Blend SrcAlpha OneMinusSrcAlpha
            ZWrite On
            Cull Off

HLSLPROGRAM
#pragma target 4.5
#pragma vertex UndineVertexStage
#pragma fragment UndinePixelStage
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#define UNDINE_QUALITY 1
#define UNDINE_PHONG 0
#define UNDINE_STYLISED 0
#define UNDINE_TERRAIN 1
#define UNDINE_SHORE 1
#define UNDINE_POOL 0
#define UNDINE_SHAPED_WAVES 1
#define UNDINE_SIMULATION 0
#define UNDINE_UNDERWATER 0
#define UNDINE_MIRROR_PASS 0
#define UNDINE_SUBMERGED_PASS 0
#define UNDINE_WIREFRAME 0
#define UNDINE_DEBUG 0

CBUFFER_START(UnityPerMaterial)
    float undinePart;
    float waterDisplace;
    float3 waterTint;
    float3 waterScatter;
    float waterVisibility;
    float waterRefractiveIndex;
    float waterReflection;
    float waterDistortion;
    float waterRoughness;
    float waterGlitter;
    float waterCrestGlow;
    float3 waterCrestColor;
    float waterCaustics;
    float3 phongAmbient;
    float3 phongDiffuse;
    float3 phongSpecular;
    float phongShininess;
    float stylisedRamp;
    float3 stylisedLight;
    float3 stylisedMiddle;
    float3 stylisedDark;
    float stylisedDepth;
    float stylisedBands;
    float detailStrength;
    float detailSize;
    float2 detailDirection;
    float detailGusts;
    float foamCrests;
    float foamTrail;
    float foamHeight;
    float foamShore;
    float foamSize;
    float3 foamColor;
    float skySunStrength;
    float skyHaze;
    float skyExposure;
    float skyToneMapping;
    float3 groundSand;
    float3 groundGrass;
    float3 groundRock;
    float groundGrassHeight;
    float groundRockSlope;
    float groundSnowHeight;
    float2 poolSize;
    float poolDepth;
    float poolRim;
    float poolTileSize;
    float3 poolTileColor;
    float3 poolDeckColor;
    float simulationSize;
    float undineHeightDeviation;
    float undineSqueezeDeviation;
    float undineSlopeVariance;
    float undinePixelWaveBend;
    float3 undineSunDirection;
    float3 undineSunColor;
    float undineSunDisc;
    float3 undineAmbient;
    float4 undineGroundBox;
    float2 undineGroundFirst;
    float4 undineGroundScales;
    float undineApronWidth;
    float undineLandlocked;
CBUFFER_END
#include "../../Shaders/Undine.hlsl"
#include "../../Shaders/UndinePass.hlsl"
ENDHLSL
        }
    }
}
