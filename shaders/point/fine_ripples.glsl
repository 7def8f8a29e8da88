// Ripples too short for the wave table: the rest of the wind's spectrum, or a tile.
#include "point/pixel.glsl"
#include "surface/detail.glsl"

void undineAddFineRipples(inout UndinePixel here) {
#if UNDINE_CASCADES
    const float bunching = 0.12;       // how much steeper short waves are for each deviation of a long crest's height
    const float leastInShelter = 0.35; // the wind makes new ripples in the lee of land
    float rough = 2.0 * detailStrength * undineGustGain(here.mesh.gust);
    rough *= clamp(1.0 + bunching * here.mesh.height / undineHeightDeviation, 0.7, 1.3);
    float gain = here.mesh.shortWaveGain;
    vec2 gains = vec2(gain * gain, rough * rough * mix(leastInShelter, 1.0, gain));
    UndineRipples ripples = undineCascades(here.mesh.rest, here.footprint, here.mesh.normalSpacing, gains);
    here.rippleSlope = ripples.slope;
    here.rippleVariance = ripples.shortLost;
    here.tangents.lostVariance -= ripples.tableDrawn;
#else
    vec3 detail = undineDetail(here.mesh.rest, here.footprint, here.mesh.gust);
    here.rippleSlope = detail.xy;
    here.rippleVariance = detail.z;
#endif
}
