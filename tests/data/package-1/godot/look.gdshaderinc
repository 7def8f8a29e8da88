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

uniform float waterDisplace = 1.0;
uniform vec3 waterTint = vec3(0.099898728, 0.64447968, 0.7156935);
uniform vec3 waterScatter = vec3(0.0021246889, 0.031896033, 0.06847817);
uniform float waterVisibility = 24.0;
uniform float waterRefractiveIndex = 1.333;
uniform float waterReflection = 1.0;
uniform float waterDistortion = 0.6;
uniform float waterRoughness = 0.02;
uniform float waterGlitter = 1.0;
uniform float waterCrestGlow = 1.0;
uniform vec3 waterCrestColor = vec3(0.0069954102, 0.25015828, 0.21223076);
uniform float waterCaustics = 1.0;
uniform vec3 phongAmbient = vec3(0.0033465358, 0.02842604, 0.06847817);
uniform vec3 phongDiffuse = vec3(0.010329823, 0.15896084, 0.34191442);
uniform vec3 phongSpecular = vec3(1.0, 1.0, 1.0);
uniform float phongShininess = 80.0;
uniform float stylisedRamp = 0.0;
uniform vec3 stylisedLight = vec3(0.21223076, 0.76815115, 0.65837482);
uniform vec3 stylisedMiddle = vec3(0.015996293, 0.38642943, 0.62396039);
uniform vec3 stylisedDark = vec3(0.0069954102, 0.12213877, 0.43415364);
uniform float stylisedDepth = 6.0;
uniform float stylisedBands = 5.0;
uniform float detailStrength = 0.5;
uniform float detailSize = 6.0;
uniform vec2 detailDirection = vec2(0.8660254, 0.5);
uniform float detailGusts = 0.4;
uniform float foamCrests = 0.3;
uniform float foamTrail = 2.5;
uniform float foamHeight = 0.0;
uniform float foamShore = 0.35;
uniform float foamSize = 5.0;
uniform vec3 foamColor = vec3(0.85499261, 0.89626935, 0.90466117);
uniform float skySunStrength = 1.0;
uniform float skyHaze = 0.25;
uniform float skyExposure = 0.0;
uniform float skyToneMapping = 1.0;
uniform vec3 groundSand = vec3(0.61049557, 0.48514994, 0.28744084);
uniform vec3 groundGrass = vec3(0.090841711, 0.13286832, 0.042311411);
uniform vec3 groundRock = vec3(0.17788842, 0.14995979, 0.12213877);
uniform float groundGrassHeight = 2.0;
uniform float groundRockSlope = 36.0;
uniform float groundSnowHeight = 1500.0;
uniform vec2 poolSize = vec2(10.0, 5.0);
uniform float poolDepth = 1.6;
uniform float poolRim = 0.18;
uniform float poolTileSize = 0.25;
uniform vec3 poolTileColor = vec3(0.39675523, 0.65140564, 0.73046074);
uniform vec3 poolDeckColor = vec3(0.48514994, 0.39157248, 0.27467731);
uniform float simulationSize = 32.0;
uniform float undineHeightDeviation = 0.12903488;
uniform float undineSqueezeDeviation = 0.21213203;
uniform float undineSlopeVariance = 0.0098696044;
uniform float undinePixelWaveBend = 0.0;
uniform vec3 undineSunDirection = vec3(-0.45198441, 0.6156615, -0.6455006);
uniform vec3 undineSunColor = vec3(1.7293104, 1.5896553, 1.364138);
uniform float undineSunDisc = 1.0;
uniform vec3 undineAmbient = vec3(0.12169523, 0.26386951, 0.61175136);
uniform vec4 undineGroundBox = vec4(-20.0, -16.0, 20.0, 16.0);
uniform vec2 undineGroundFirst = vec2(0.10124611, 0.12037037);
uniform vec4 undineGroundScales = vec4(0.019937695, 0.023726852, 0.0031152648, 0.0037037037);
uniform float undineApronWidth = 32.0;
uniform float undineLandlocked = 0.0;

#include "../../library.gdshaderinc"
