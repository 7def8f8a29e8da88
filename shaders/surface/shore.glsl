// The shore field. core/runtime/undine/portable/shore.hpp describes its layers, and is the same for the CPU.
// It is interpolated by hand, because texture units round their weights to eight bits.
#include "surface/constants.glsl"
#include "surface/weather.glsl"
#include "surface/zones.glsl"

// The column and row of the block that holds one layer of one field. An export defines UNDINE_SHORE_ACROSS where it has
// wrapped the blocks into rows of that many, so that the texture fits a phone.
#if UNDINE_WEATHER > 0
#define undineShoreFields max(UNDINE_WEATHER_ROW(0).z, 1.0)
#else
#define undineShoreFields 1.0
#endif
vec2 undineShoreBlock(float field, float layer) {
#ifdef UNDINE_SHORE_ACROSS
    float block = layer * undineShoreFields + field;
    float row = floor((block + 0.5) / float(UNDINE_SHORE_ACROSS));
    return vec2(block - row * float(UNDINE_SHORE_ACROSS), row);
#else
    return vec2(field, layer);
#endif
}

// Each value comes with its derivatives in x and z.
struct UndineShorePair {
    vec3 first;
    vec3 second;
};

// Where a place is in the first layer.
struct UndineShoreSpot {
    vec2 node;
    vec2 share;
    vec2 perMetre; // cells; 0 beyond the field
    float held;    // the field of a held sea, with the next one's share as its fraction; or -1 for the forecast's taps
};

UndineShoreSpot undineShoreSpot(vec2 rest) {
    vec2 last = undineShoreSize.xy - 1.0;
#if UNDINE_PAGED_SHORE
    // The sign of the set-up's step tells whether the field is in pages.
    bool isPaged = undineShoreSize.w < 0.0;
    last = isPaged ? vec2(UNDINE_SHORE_TABLE_SIDE, UNDINE_SHORE_TABLE_SIDE) : last;
#endif
    // The two are subtracted last, because their difference is too large for a float to hold to a millimetre.
    vec2 local = rest * undineShoreFrame.zw;
    vec2 first = undineShoreFrame.xy * undineShoreFrame.zw;
    vec2 node = floor(local - first);
    UndineShoreSpot spot;
    spot.held = -1.0;
    spot.node = max(min(node, last - 1.0), vec2(0.0, 0.0));
    spot.share = clamp(local - (first + spot.node), 0.0, 1.0);
    spot.perMetre = node.x == spot.node.x && node.y == spot.node.y ? undineShoreFrame.zw : vec2(0.0, 0.0);
#if UNDINE_PAGED_SHORE
    if (isPaged) {
        vec2 cells = floor(UNDINE_SHORE_CODES(spot.node + undineShoreBlock(0.0, 1.0) * undineShoreSize.xy) + 0.5);
        node = min(floor(spot.share * cells), cells - 1.0);
        spot.node = floor(UNDINE_SHORE_CODES(spot.node) + 0.5) + node;
        spot.share = spot.share * cells - node;
        spot.perMetre *= cells;
    }
#endif
    return spot;
}

// In codes.
UndineShorePair undineShoreLayer(UndineShoreSpot spot, float layer) {
    vec2 share = spot.share;
#if UNDINE_WEATHER > 0
    vec4 north = vec4(0.0, 0.0, 0.0, 0.0);
    vec4 south = north;
    int index = int(layer);
    bool isUpper = false;
    do {
        vec4 tap = UNDINE_TAP(index);
#if UNDINE_ZONES
        tap = spot.held < 0.0 ? tap : vec4(floor(spot.held) + 32.0 * layer, fract(spot.held), 1.0, 1.0);
#endif
        vec3 parts = floor(tap.x / vec3(1.0, 32.0, 1024.0));
        vec2 block = undineShoreBlock(parts.x - 32.0 * parts.y + (isUpper ? 1.0 : 0.0), parts.y - 32.0 * parts.z);
        vec2 node = spot.node + block * undineShoreSize.xy;
        vec4 weights = tap.zwzw * (isUpper ? tap.y : 1.0 - tap.y);
        north += weights * vec4(UNDINE_SHORE_CODES(node), UNDINE_SHORE_CODES(node + vec2(1.0, 0.0)));
        south += weights * vec4(UNDINE_SHORE_CODES(node + vec2(0.0, 1.0)), UNDINE_SHORE_CODES(node + vec2(1.0, 1.0)));
        isUpper = !isUpper && tap.y > 0.0;
        index = isUpper ? index : UNDINE_NEXT_TAP(tap, index);
    } while (index >= 0);
    vec2 a = north.xy;
    vec2 b = north.zw;
    vec2 c = south.xy;
    vec2 twist = south.zw - c - b + a;
#else
    vec2 node = spot.node + undineShoreBlock(0.0, layer) * undineShoreSize.xy;
    vec2 a = UNDINE_SHORE_CODES(node);
    vec2 b = UNDINE_SHORE_CODES(node + vec2(1.0, 0.0));
    vec2 c = UNDINE_SHORE_CODES(node + vec2(0.0, 1.0));
    vec2 twist = UNDINE_SHORE_CODES(node + vec2(1.0, 1.0)) - c - b + a;
#endif
    vec2 alongX = b - a + twist * share.y;
    vec2 alongZ = c - a + twist * share.x;
    vec2 value = a + (b - a) * share.x + alongZ * share.y;

    UndineShorePair pair;
    pair.first = vec3(value.x, alongX.x * spot.perMetre.x, alongZ.x * spot.perMetre.y);
    pair.second = vec3(value.y, alongX.y * spot.perMetre.x, alongZ.y * spot.perMetre.y);
    return pair;
}

// The gain of the waves that belong to no band, and that of all sideways motion.
UndineShorePair undineShoreGains(UndineShoreSpot spot) {
    UndineShorePair pair = undineShoreLayer(spot, 0.0);
    pair.first /= UNDINE_SHORE_UNIT;
    pair.second /= UNDINE_SHORE_UNIT;
    return pair;
}

// The rise of the mean level, and how near the waves are to breaking.
UndineShorePair undineShoreSurf(UndineShoreSpot spot) {
    UndineShorePair pair = undineShoreLayer(spot, 1.0);
    pair.first *= abs(undineShoreSize.w);
    pair.second /= UNDINE_SHORE_UNIT;
    return pair;
}

// The gain and the phase shift of a wave's layer.
UndineShorePair undineShoreBand(UndineShoreSpot spot, float layer) {
    UndineShorePair pair = undineShoreLayer(spot, layer);
    pair.first /= UNDINE_SHORE_UNIT;
    pair.second = (pair.second - vec3(UNDINE_SHORE_PHASE_ZERO, 0.0, 0.0)) * (layer > 1.5 ? undineShoreSize.z : 0.0);
    return pair;
}

#if UNDINE_ZONES
// The gains (layer 0) or the surf (layer 1) of the seas that count at a place, in their own units.
UndineShorePair undineZonedShore(UndineShoreSpot spot, UndineZoning zoning, float layer) {
    UndineShorePair sum;
    sum.first = vec3(0.0);
    sum.second = vec3(0.0);
    int count = zoning.seaCount;
    for (int sea = 0; sea < count; sea++) {
        spot.held = undineSeaRow(zoning, sea).w;
        UndineShorePair pair = undineShoreLayer(spot, layer);
        sum.first += pair.first * undineSeaWeight(zoning, sea);
        sum.second += pair.second * undineSeaWeight(zoning, sea);
    }
    sum.first *= layer > 0.5 ? abs(undineShoreSize.w) : 1.0 / UNDINE_SHORE_UNIT;
    sum.second /= UNDINE_SHORE_UNIT;
    return sum;
}

// The solved waves' height over the most that the depth can carry.
float undineSurfFullness(float nearness) {
    return min(0.08 + sqrt(max(nearness, 0.0)) * (0.53 + 0.39 * nearness * nearness), 1.0);
}
#endif
