// The slopes of the waves that the mesh's normals left out.
#include "point/pixel.glsl"

void undineAddWaveSlopes(inout UndinePixel here) {
#if UNDINE_QUALITY == 1
    here.tangents = undineAddPixelWaves(here.tangents, here.mesh.rest, here.mesh.normalSpacing, here.perPixel,
                                        here.mesh.shortWaveGain);
#elif UNDINE_QUALITY == 2
    UndineFilter limits = undineFilter(here.stream.seaShare > 0.0 ? 0.0 : 1e9, 0.0, 0.0);
    limits.perPixel = here.perPixel;
    UndineMotion motion = undineSumWaves(here.mesh.rest, limits);
#if UNDINE_FLOW
    motion = undineCalmed(motion, here.stream.seaShare);
#endif
#if UNDINE_FLOW || UNDINE_STREAM || UNDINE_BREAKERS
    // The mesh's tangents then hold the slope of a river or of a breaker, and no waves.
    motion.tangentX.y += here.mesh.tangentX.y;
    motion.tangentZ.y += here.mesh.tangentZ.y;
#endif
    here.tangents = UndineTangents(motion.tangentX, motion.tangentZ, undineSlopeVariance + motion.lostVariance);
    here.mesh.phasor = UNDINE_SHORE == 1 ? motion.surfPhasor / (here.mesh.surfAmplitude + 1e-4) : vec2(0.0);
#endif
}
