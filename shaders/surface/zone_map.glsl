// The preset's own zones, paint and currents. core/runtime/undine/portable/zone_map.hpp describes the map, and is the
// same for the CPU. It is interpolated by hand, because texture units round their weights to eight bits.
#include "surface/constants.glsl"
#include "surface/zone_rows.glsl"

#if UNDINE_ZONE_MAP
// packing: the texture's width, and the map's first row in it.
vec4 undineZoneBytes(int index, vec2 packing) {
    int row = index / int(packing.x);
    return floor(UNDINE_ZONE_TEXEL(vec2(float(index - row * int(packing.x)), float(row) + packing.y)) * 255.0 + 0.5);
}

// kind: as layout::zoneMap numbers them. tide: the current at the fastest rise, and the amplitude over the depth.
void undineTakeZoneLayer(inout UndineZoning zoning, inout vec3 tide, float kind, vec4 bytes) {
    vec2 codes = bytes.xz + 256.0 * bytes.yw;
    vec2 velocity = (codes - UNDINE_ZONE_SPEED_ZERO) / UNDINE_ZONE_SPEED_UNIT;
    vec4 groups = kind > 7.5 ? vec4(1.0) : undineOneOfFour(8.0 - kind);
    zoning.gains = mix(zoning.gains, vec4(codes.x / UNDINE_ZONE_UNIT), groups);
    zoning.sways = mix(zoning.sways, vec4(codes.y / UNDINE_ZONE_UNIT), groups);
    if (kind == 4.0) {
        zoning.current = velocity;
    } else if (kind == 3.0) {
        tide.xy = velocity;
    } else if (kind == 2.0) {
        zoning.seas.yzw = bytes.xyz / 255.0;
        tide.z = bytes.w / 255.0;
    } else if (kind == 1.0) {
        zoning.color = bytes / 255.0;
    } else if (kind == 0.0) {
        zoning.foam = bytes.x / 255.0;
        zoning.clarity = exp2((bytes.y - 128.0) / UNDINE_ZONE_CLARITY_UNIT);
    }
}

void undineReadZoneMap(inout UndineZoning zoning, vec2 place) {
    vec4 counts = UNDINE_WAVE_ROW(zoning.head);
    vec4 origin = UNDINE_WAVE_ROW(zoning.head + 1);
    vec4 table = UNDINE_WAVE_ROW(zoning.head + 2);
    vec2 packing = vec2(counts.w, table.z);
    vec2 fromOrigin = place * counts.z + origin.xy;
    vec2 page = floor(fromOrigin) + origin.zw;
    vec2 laps = floor((page + 0.5) / table.xy);
    vec2 slot = clamp(page - laps * table.xy, vec2(0.0), table.xy - 1.0);
    int entry = 2 * int(slot.y * table.x + slot.x);
    vec4 key = undineZoneBytes(entry, packing);
    vec4 tile = undineZoneBytes(entry + 1, packing);
    float layers = counts.z > 0.0 && key.x == laps.x && key.y == laps.y ? key.z + 256.0 * key.w : 0.0;

    float level = floor(tile.w / 16.0);
    float cells = floor(exp2(level) + 0.5);
    vec2 node = min(floor(fract(fromOrigin) * cells), cells - 1.0);
    vec2 share = fract(fromOrigin) * cells - node;
    int east = int(tile.w - 16.0 * level);
    int down = east * int(cells + 1.0);
    int at = int(dot(tile.xyz, vec3(1.0, 256.0, 65536.0))) + int(node.y) * down + int(node.x) * east;
    vec3 tide = vec3(0.0);
    while (layers > 0.5) {
        float kind = floor(log2(layers + 0.5));
        vec4 north = mix(undineZoneBytes(at, packing), undineZoneBytes(at + east, packing), share.x);
        vec4 south = mix(undineZoneBytes(at + down, packing), undineZoneBytes(at + down + east, packing), share.x);
        undineTakeZoneLayer(zoning, tide, kind, mix(north, south, share.y));
        layers -= floor(exp2(kind) + 0.5);
        at++;
    }
    float depth = 1.0 + tide.z * UNDINE_WAVE_ROW(zoning.head + 3).w;
    zoning.current += tide.xy * (table.w / max(depth, UNDINE_LEAST_TIDAL_DEPTH));
}
#endif
