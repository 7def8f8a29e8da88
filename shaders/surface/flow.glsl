// Lakes and rivers. core/runtime/undine/portable/flow.hpp describes the map, and is the same for the CPU. undine::packFlow gives:
//
//     undineFlowFrame   the table's corner; cells in a metre; the clock, which loops
//     undineFlowSize    the table's columns and rows; the level of code 0; that of each code
//     undineFlowMore    the sea level that was solved for; nothing; the size of a texel
#include "surface/waves.glsl"

#if UNDINE_FLOW
struct UndineInland {
    float lift;   // of the level, above the sea's
    float excess; // the same, without its fall to the sea's under the banks
    float waves;
    vec2 slope; // of the level
    vec2 waveSlope;
    vec3 velocity;
    float ownShare;
    float presence;
    float reach;
};

// Where a place is in its page's first layer, in texels.
vec2 undineFlowNode(vec2 place) {
    vec2 node = (place - undineFlowFrame.xy) * undineFlowFrame.z;
    vec2 page = floor(node / UNDINE_FLOW_PAGE_CELLS);
    vec4 entry = floor(UNDINE_FETCH(undineFlowMap, clamp(page, vec2(0.0, 0.0), max(undineFlowSize.xy - 1.0, 0.0))) * 255.0 + 0.5);
    vec2 inPage = clamp(node - UNDINE_FLOW_PAGE_CELLS * page, 0.0, UNDINE_FLOW_PAGE_CELLS - 0.001);
    return entry.xz + 256.0 * entry.yw + inPage;
}

vec4 undineFlowBytes(vec2 texel) {
    return floor(UNDINE_FETCH(undineFlowMap, texel) * 255.0 + 0.5);
}

// The bytes of a layer, interpolated exactly.
vec4 undineFlowLayer(vec2 node, float layer) {
    vec2 first = floor(node) + vec2((UNDINE_FLOW_PAGE_CELLS + 1.0) * layer, 0.0);
    vec2 share = fract(node);
    return mix(mix(undineFlowBytes(first), undineFlowBytes(first + vec2(1.0, 0.0)), share.x),
               mix(undineFlowBytes(first + vec2(0.0, 1.0)), undineFlowBytes(first + vec2(1.0, 1.0)), share.x), share.y);
}

// Signed: on land it is less the height above the water.
float undineFlowDepth(float code) {
    float share = (code - 128.0) / 128.0;
    return 0.6 * share / max(1.0 - abs(share), 0.005);
}

// The heading for a direction in 256ths of a turn. A GPU's sine may be off by 1e-4, which would shift a short wave
// by half a radian at the far side of a lake. So this takes the series of a quarter of the angle, and doubles it twice.
vec2 undineLakeWind(float direction) {
    float x = (direction - 128.0) * (UNDINE_PI / 512.0);
    float squared = x * x;
    float cosine = 1.0 - squared / 2.0 * (1.0 - squared / 12.0 * (1.0 - squared / 30.0 * (1.0 - squared / 56.0)));
    float sine = x * (1.0 - squared / 6.0 * (1.0 - squared / 20.0 * (1.0 - squared / 42.0 * (1.0 - squared / 72.0))));
    vec2 doubled = vec2(cosine * cosine - sine * sine, 2.0 * cosine * sine);
    return vec2(doubled.y * doubled.y - doubled.x * doubled.x, -2.0 * doubled.x * doubled.y);
}

// The height, its slopes and its speed. peakCode and direction: as the map has them. spacing: as for undineMotion.
vec4 undineLakeWaves(vec2 place, float peakCode, float direction, float depth, float spacing) {
    float peak = UNDINE_CALM_LAKE_PEAK - peakCode / 9.0;
    float gain = min(peakCode / 36.0, 1.0) * clamp(depth * peak * peak * peak / 2000.0, 0.0, 1.0);
    vec2 wind = undineLakeWind(direction);
    vec2 local = place - undineFlowFrame.xy;
    vec2 along = vec2(dot(local, wind), local.y * wind.x - local.x * wind.y);
    vec4 sum = vec4(0.0, 0.0, 0.0, 0.0);
    int count = gain > 0.0 ? 8 : 0;
    for (int i = 0; i < count; i++) {
        float m = floor(peak) + float(i - 1);
        float frequency = m * m * (2.0 * UNDINE_PI / UNDINE_FLOW_LOOP_SECONDS);
        float k = frequency * frequency / 9.81;
        float chance = (13.0 * m - 21.0 * floor((13.0 * m + 0.5) / 21.0)) / 21.0;
        float aside = 1.5 * chance - 0.75;
        vec2 waveVector = vec2(1.0, aside) * (k / sqrt(1.0 + aside * aside));
        float amplitude = 0.0163 * sqrt(m) / k * smoothstep(-1.5, 0.0, m - peak) * (1.0 - smoothstep(2.0, 6.0, m - peak)) * undineMeshShare(k * spacing);
        float turns = fract(5.0 * chance - m * m * undineFlowFrame.w / UNDINE_FLOW_LOOP_SECONDS);
        vec2 cycle = amplitude * undineSinCos(dot(waveVector, along) + 2.0 * UNDINE_PI * turns);
        sum += vec4(cycle.x, waveVector * cycle.y, -frequency * cycle.y);
    }
    return gain * vec4(sum.x, sum.y * wind.x - sum.z * wind.y, sum.y * wind.y + sum.z * wind.x, sum.w);
}

// The rings among the sea's waves, which the shore would keep off a lake. The same four numbers.
vec4 undineInlandRipples(vec2 place, float spacing) {
    vec4 sum = vec4(0.0, 0.0, 0.0, 0.0);
#if UNDINE_SHAPED_WAVES
    for (int i = undinePlainWaveCount; i < undineWaveCount; i++) {
        vec4 first = UNDINE_WAVE_ROW(3 * i);
        vec4 size = UNDINE_WAVE_ROW(3 * i + 1);
        vec4 form = UNDINE_WAVE_ROW(3 * i + 2);
        if (form.x > 1.5) {
            UndineWave wave = undineRipple(first, size, form, place);
            sum += vec4(wave.offset.y, wave.tangentX.y, wave.tangentZ.y, -size.z * wave.perTheta.y) * undineMeshShare(first.z * spacing);
        }
    }
#endif
    return sum;
}

float undineSeaReaches(float reach, float excess) {
    return reach * (1.0 - smoothstep(0.05, 0.6, excess));
}

UndineInland undineInlandAt(vec2 place, float spacing) {
    vec2 node = undineFlowNode(place);
    vec2 first = floor(node);
    vec2 share = node - first;
    vec3 worth = vec3(1.0, 256.0, 65536.0);
    vec4 codes = vec4(dot(undineFlowBytes(first).xyz, worth), dot(undineFlowBytes(first + vec2(1.0, 0.0)).xyz, worth),
                      dot(undineFlowBytes(first + vec2(0.0, 1.0)).xyz, worth), dot(undineFlowBytes(first + vec2(1.0, 1.0)).xyz, worth));
    vec3 changes = vec3(codes.y - codes.x, codes.z - codes.x, (codes.w - codes.z) - (codes.y - codes.x)) * undineFlowSize.w;
    vec2 rises = changes.xy + changes.z * share.yx;
    float level = undineFlowSize.z + codes.x * undineFlowSize.w + changes.x * share.x + rises.y * share.y;
    vec4 kind = undineFlowLayer(node, 2.0);
    vec4 current = undineFlowLayer(node, 1.0);
    float depth = max(undineFlowDepth(kind.w), 0.0);

    UndineInland inland;
    inland.presence = kind.x / 255.0;
    inland.reach = kind.y / 255.0;
    float above = level - undineFlowMore.x;
    float tide = -undineFlowMore.x;
    float rise = inland.reach * max(min(tide - above, 2.0 * tide), min(tide, 0.0) * clamp(1.0 - above, 0.0, 1.0));
    inland.excess = level + rise;
    inland.lift = inland.presence * inland.excess;
    inland.slope = rises * (undineFlowFrame.z * inland.presence * (tide > abs(above) ? 1.0 - inland.reach : 1.0));
    inland.ownShare = inland.presence * (1.0 - undineSeaReaches(inland.reach, inland.excess));
    vec2 velocity = (current.xz + 256.0 * (current.yw - 128.0)) * (inland.presence / 1024.0 * (depth + 0.05) / (depth + 0.05 + max(rise, 0.0)));
    float windCode = undineFlowBytes(first + vec2(85.0, 0.0)).w;
    vec4 waves = undineLakeWaves(place, kind.z, windCode, depth, spacing) * inland.presence;
#if UNDINE_ZONES
    UndineZoning zoning = undineZoningAt(place);
    waves = waves * zoning.gains.x + vec4(zoning.funnel.z, 0.0, 0.0, 0.0) * inland.ownShare;
    inland.slope += zoning.funnel.xy * inland.ownShare;
    velocity += zoning.current * inland.ownShare;
#endif
    waves += undineInlandRipples(place, spacing) * inland.ownShare;
    inland.waves = waves.x;
    inland.waveSlope = waves.yz;
    inland.velocity = vec3(velocity.x, dot(velocity, inland.slope) + waves.w, velocity.y);
    return inland;
}

// What is left of the sea's motion, over level water.
UndineMotion undineCalmed(UndineMotion motion, float share) {
    motion.offset *= share;
    motion.tangentX = mix(vec3(1.0, 0.0, 0.0), motion.tangentX, share);
    motion.tangentZ = mix(vec3(0.0, 0.0, 1.0), motion.tangentZ, share);
    motion.velocity *= share;
    motion.squeezeRecent *= share;
    motion.squeezeOlder *= share;
    motion.localGain *= share;
    motion.surfPhasor *= share;
    return motion;
}

// motion: that of the sea above the same place.
UndineMotion undineWithInland(UndineMotion motion, UndineInland inland) {
    vec3 normal = undineNormal(motion);
    vec2 slope = inland.slope + inland.waveSlope - normal.xz * ((1.0 - inland.ownShare) / normal.y);
    motion = undineCalmed(motion, 1.0 - inland.ownShare);
    motion.offset.y += inland.lift + inland.waves;
    motion.tangentX = vec3(1.0, slope.x, 0.0);
    motion.tangentZ = vec3(0.0, slope.y, 1.0);
    motion.velocity += inland.velocity;
    return motion;
}
#endif
