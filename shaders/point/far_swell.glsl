// The swell and its surf where the mesh is too coarse for them.
#include "point/pixel.glsl"

#if UNDINE_CASCADES
// A few straight waves would rule lines over the far sea, so there broad noise bends them and breaks them into groups.
// Returns their complex gain. coarseness: the mesh's cell size against the swell's length.
vec2 undineFarSwellGain(UndinePixel here, float coarseness) {
    float offshore = clamp(-5.0 - here.breakerMap.x, 0.0, 3.0); // radians before the break, where surf must stay put
    float stray = (here.mesh.gust - 0.5) * smoothstep(1.5, 4.0, coarseness) * offshore;
    vec2 shore = UNDINE_BREAKERS == 1 ? here.breakerMap.zw * here.stream.seaShare : vec2(here.mesh.shortWaveGain, 0.0);
    vec2 turn = vec2(undineRoughSine(0.25 + stray), undineRoughSine(stray));
    return undineTurn(shore, turn) / (1.0 + 9.0 * stray * stray);
}
#endif

void undineAddFarSwell(inout UndinePixel here) {
#if UNDINE_CASCADES && (UNDINE_QUALITY < 2 || UNDINE_BREAKERS)
    float perWavelength = UNDINE_QUALITY == 0 ? 0.9 : (UNDINE_QUALITY == 1 ? 0.4 : 0.2);
    float coarseness = length(UNDINE_PIXEL_WAVE(0).xy) * length(here.mesh.place - undineCamera) * perWavelength;
    vec2 gain = undineFarSwellGain(here, coarseness);
    UndineSwell swell = undineLeadingSwell(here.mesh.rest, here.mesh.normalSpacing, here.perPixel, gain);
#if UNDINE_QUALITY < 2
    here.tangents.alongX.y += swell.slope.x;
    here.tangents.alongZ.y += swell.slope.y;
    here.tangents.lostVariance -= swell.slopeVariance;
#endif
#if UNDINE_BREAKERS
    float far = smoothstep(0.7, 1.6, coarseness);
    float surfHeight = 4.0 * undineHeightDeviation * length(here.breakerMap.zw);
    float white = smoothstep(-1.0, 1.0, here.breakerMap.x) * here.stream.seaShare * smoothstep(0.03, 0.3, surfHeight);
    here.mesh.phasor = mix(here.mesh.phasor, swell.phasor, far);
    here.mesh.whiteWater = mix(here.mesh.whiteWater, white, far);
#endif
#endif
}
