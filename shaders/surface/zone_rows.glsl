// The rows of the zones, which follow the bounds in the wave table, as undine::packZones writes them:
//
//     0    the number of circles; the number of held seas; the map's pages in a metre, or 0; its texture's width
//     1    the origin in pages, as a fraction and a whole number
//     2    the columns and rows of the map's table; its first row in the texture; the tide's rate of rise
//     3    the share of the sea's energy in groups A, B and C; the tide's height
//     4+   two for each sea, from the forecast's:
//              its first wave; the end of its plain waves; the end of all; its shore field, or -1
//              its height and slope variances over those at the camera; its whitecap cover; its squeeze scale
//     then five for each circle:
//              its centre, its radius, and how far it reaches
//              its feather; its strength; its gain; its group + 4 (its held sea + 1)
//              its current, its swirl and its core
//              the square root of its colour, and that colour's share
//              its foam and its clarity
#include "surface/bounds_switches.glsl"

#if UNDINE_ZONES
// What the zones do to the water at one place.
struct UndineZoning {
    int head;   // the first of the rows above, or 0 while there are no zones
    vec4 gains; // of the height of each group of waves
    vec4 sways; // of its sideways motion
    vec4 seas;  // the weights of the forecast's sea and of the held ones
    vec2 current;
    vec3 funnel; // the slope of a whirlpool, and its height
    vec4 vortex; // of the last whirlpool there: the way from its centre in cores, its swirl and its core
    vec4 color;  // the square root of a colour, times its share, and that share
    float foam;
    float clarity;
    int seaCount;   // with the forecast's
    vec4 look;      // the mean of undineSeaLook over the seas
    float meanGain; // of the height of the whole sea, in which each group counts by its energy
};

// A table that the waves fill has no room for any.
int undineZoneHead() {
    int bounds = 3 * (undineWaveCount + undineWakeCount);
    return bounds < 768 ? int(UNDINE_WAVE_ROW(min(bounds, 767)).x) : 0;
}

vec4 undineSeaRow(UndineZoning zoning, int sea) {
    vec4 whole = vec4(0.0, float(undinePlainWaveCount), float(undineWaveCount), -1.0);
    return zoning.head > 0 ? UNDINE_WAVE_ROW(zoning.head + 4 + 2 * sea) : whole;
}

vec4 undineSeaLook(UndineZoning zoning, int sea) {
    return zoning.head > 0 ? UNDINE_WAVE_ROW(zoning.head + 5 + 2 * sea) : vec4(1.0, 1.0, 0.0, 1.0);
}

// 1 in one component, and 0 in the others.
vec4 undineOneOfFour(float index) {
    return max(1.0 - abs(vec4(0.0, 1.0, 2.0, 3.0) - index), 0.0);
}

float undineSeaWeight(UndineZoning zoning, int sea) {
    return dot(zoning.seas, undineOneOfFour(float(sea)));
}

// Fills in what follows from the gains and the weights.
void undineSumZoning(inout UndineZoning zoning) {
    zoning.seas.x = max(1.0 - zoning.seas.y - zoning.seas.z - zoning.seas.w, 0.0);
    zoning.look = undineSeaLook(zoning, 0) * zoning.seas.x;
    for (int sea = 1; sea < zoning.seaCount; sea++) {
        zoning.look += undineSeaLook(zoning, sea) * undineSeaWeight(zoning, sea);
    }
    vec3 shares = UNDINE_WAVE_ROW(zoning.head + 3).xyz;
    vec4 squares = zoning.gains * zoning.gains;
    zoning.meanGain = sqrt(max(squares.x + dot(shares, squares.yzw - squares.x), 0.0));
}
#endif
