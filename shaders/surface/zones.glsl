// Zones: where the waves, the look, the weather and the current differ. core/runtime/undine/portable/zones.hpp is the
// same for the CPU.
#include "surface/zone_map.glsl"

#if UNDINE_ZONES
// How a wave's height changes on a current, by conservation of wave action. along: the current in its direction.
float undineActionGain(float along, float k, float frequency) {
    float share = along * k * frequency / (frequency * frequency + 1e-6);
    float root = sqrt(max(1.0 + 4.0 * share, UNDINE_LEAST_ACTION_ROOT * UNDINE_LEAST_ACTION_ROOT));
    return 2.0 * inversesqrt(root) / (1.0 + root);
}

// A Rankine vortex, with the funnel whose slope balances its turning. share: with its derivatives in xy.
void undineAddVortex(inout UndineZoning zoning, vec2 arm, float swirl, float core, vec3 share) {
    vec2 cores = arm / core;
    float squared = dot(cores, cores);
    float outside = 1.0 / max(squared, 1.0);
    float head = swirl * swirl / 9.81;
    float depth = head * (squared < 1.0 ? 1.0 - 0.5 * squared : 0.5 * outside);
    vec2 turning = vec2(-cores.y, cores.x) * swirl - cores * (UNDINE_WHIRLPOOL_INFLOW * abs(swirl));
    zoning.current += turning * (share.z * outside);
    zoning.funnel += vec3(cores * (share.z * head * outside * outside / core), 0.0) - share * depth;
    if (abs(swirl) * share.z * outside > abs(zoning.vortex.z) / max(dot(zoning.vortex.xy, zoning.vortex.xy), 1.0)) {
        zoning.vortex = vec4(cores, swirl * share.z, core);
    }
}

void undineAddZoneCircle(inout UndineZoning zoning, int row, vec2 place) {
    vec4 shape = UNDINE_WAVE_ROW(row);
    vec4 waves = UNDINE_WAVE_ROW(row + 1);
    vec4 flow = UNDINE_WAVE_ROW(row + 2);
    vec4 color = UNDINE_WAVE_ROW(row + 3);
    vec4 marks = UNDINE_WAVE_ROW(row + 4);
    vec2 arm = place - shape.xy;
    float range = length(arm);
    vec2 inward = clamp(1.0 - (range - shape.z) / vec2(waves.x, max(shape.w - shape.z, waves.x)), 0.0, 1.0);
    // Of all its effects, and of its calming of the sway.
    vec2 shares = waves.y * inward * inward * (3.0 - 2.0 * inward);
    float share = shares.x;
    float sea = floor(waves.w / 4.0);
    float group = waves.w - 4.0 * sea;
    vec4 change = (waves.z - 1.0) * (group < 0.5 ? vec4(1.0) : undineOneOfFour(group));
    zoning.gains = min(zoning.gains * (1.0 + change * share), UNDINE_MOST_ZONE_GAIN);
    zoning.sways = min(zoning.sways, 1.0 + change * shares.y);
    zoning.seas = mix(zoning.seas, undineOneOfFour(sea), sea > 0.5 ? share : 0.0);
    zoning.current += flow.xy * share;
    zoning.color = mix(zoning.color, vec4(color.rgb, 1.0), color.a * share);
    zoning.foam = max(zoning.foam, marks.x * share);
    zoning.clarity *= pow(marks.y, share);
    vec2 shareSlope = arm * (-6.0 * waves.y * inward.x * (1.0 - inward.x) / (waves.x * range + 1e-9));
    undineAddVortex(zoning, arm, flow.z, flow.w, vec3(shareSlope, share));
}

bool undineMissesZoneCircle(int row, vec2 place) {
    vec4 shape = UNDINE_WAVE_ROW(row);
    return dot(place - shape.xy, place - shape.xy) >= shape.w * shape.w;
}

UndineZoning undineZoningAt(vec2 place) {
    UndineZoning zoning = UndineZoning(undineZoneHead(), vec4(1.0), vec4(1.0), vec4(1.0, 0.0, 0.0, 0.0), vec2(0.0),
                                       vec3(0.0), vec4(0.0), vec4(0.0), 0.0, 1.0, 1, vec4(1.0, 1.0, 0.0, 1.0), 1.0);
    if (zoning.head > 0) {
        vec4 counts = UNDINE_WAVE_ROW(zoning.head);
        zoning.seaCount = int(counts.y) + 1;
#if UNDINE_ZONE_MAP
        undineReadZoneMap(zoning, place);
#endif
        int row = zoning.head + 4 + 2 * zoning.seaCount;
        int end = row + 5 * int(counts.x);
        while (row < end) {
            // As for wakes, a loop of its own passes over those that are far off.
            while (row < end && undineMissesZoneCircle(row, place)) {
                row += 5;
            }
            if (row < end) {
                undineAddZoneCircle(zoning, row, place);
            }
            row += 5;
        }
        undineSumZoning(zoning);
    }
    return zoning;
}
#endif
