// A water preset, exported by Undine. Exporting again replaces this file.

/** @type {import('./undine.js').Preset} */
export default {
  url: new URL('./released_cove_water.bytes', import.meta.url),
  switches: `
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
`,
  look: {
    waterDisplace: [1.0],
    waterTint: [0.099898728, 0.64447968, 0.7156935],
    waterScatter: [0.0021246889, 0.031896033, 0.06847817],
    waterVisibility: [24.0],
    waterRefractiveIndex: [1.333],
    waterReflection: [1.0],
    waterDistortion: [0.6],
    waterRoughness: [0.02],
    waterGlitter: [1.0],
    waterCrestGlow: [1.0],
    waterCrestColor: [0.0069954102, 0.25015828, 0.21223076],
    waterCaustics: [1.0],
    phongAmbient: [0.0033465358, 0.02842604, 0.06847817],
    phongDiffuse: [0.010329823, 0.15896084, 0.34191442],
    phongSpecular: [1.0, 1.0, 1.0],
    phongShininess: [80.0],
    stylisedRamp: [0.0],
    stylisedLight: [0.21223076, 0.76815115, 0.65837482],
    stylisedMiddle: [0.015996293, 0.38642943, 0.62396039],
    stylisedDark: [0.0069954102, 0.12213877, 0.43415364],
    stylisedDepth: [6.0],
    stylisedBands: [5.0],
    detailStrength: [0.5],
    detailSize: [6.0],
    detailDirection: [0.8660254, 0.5],
    detailGusts: [0.4],
    foamCrests: [0.3],
    foamTrail: [2.5],
    foamHeight: [0.0],
    foamShore: [0.35],
    foamSize: [5.0],
    foamColor: [0.85499261, 0.89626935, 0.90466117],
    skySunStrength: [1.0],
    skyHaze: [0.25],
    skyExposure: [0.0],
    skyToneMapping: [1.0],
    groundSand: [0.61049557, 0.48514994, 0.28744084],
    groundGrass: [0.090841711, 0.13286832, 0.042311411],
    groundRock: [0.17788842, 0.14995979, 0.12213877],
    groundGrassHeight: [2.0],
    groundRockSlope: [36.0],
    groundSnowHeight: [1500.0],
    poolSize: [10.0, 5.0],
    poolDepth: [1.6],
    poolRim: [0.18],
    poolTileSize: [0.25],
    poolTileColor: [0.39675523, 0.65140564, 0.73046074],
    poolDeckColor: [0.48514994, 0.39157248, 0.27467731],
    simulationSize: [32.0],
    undineHeightDeviation: [0.12903488],
    undineSqueezeDeviation: [0.21213203],
    undineSlopeVariance: [0.0098696044],
    undinePixelWaveBend: [0.0],
    undineSunDirection: [-0.45198441, 0.6156615, -0.6455006],
    undineSunColor: [1.7293104, 1.5896553, 1.364138],
    undineSunDisc: [1.0],
    undineAmbient: [0.12169523, 0.26386951, 0.61175136],
    undineGroundBox: [-20.0, -16.0, 20.0, 16.0],
    undineGroundFirst: [0.10124611, 0.12037037],
    undineGroundScales: [0.019937695, 0.023726852, 0.0031152648, 0.0037037037],
    undineApronWidth: [32.0],
    undineLandlocked: [0.0],
  },
};
