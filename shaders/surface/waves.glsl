// The sum of the wave table. core/runtime/undine/portable/motion.hpp is the same for the CPU.
#include "surface/shore.glsl"
#include "surface/wave.glsl"

struct UndineMotion {
    vec3 offset;
    vec3 tangentX; // the derivatives of the moved point by the rest position
    vec3 tangentZ;
    vec3 velocity;
    vec4 squeezeRecent; // how much the surface is squeezed now, and 1, 2 and 3 steps ago
    vec4 squeezeOlder;  // 4 to 7 steps ago
    float lostVariance; // of the slopes that were left out of the tangents
    // The banded waves as one complex wave: its value, and its derivatives in x, z and time.
    vec4 surfSine;
    vec4 surfCosine;
    vec2 surfPhasor; // the same value as (cosine, sine), kept further into the distance
    float localGain;
    float squeezeVariance; // of the waves that are in the squeezes
    vec3 surfWaveVector;   // the banded waves' mean, times z
#if UNDINE_ZONES
    UndineZoning zoning;
    vec2 zonedSurf; // the gain of the surf's height, and its height over the most that the depth can carry
#endif
};

// What a sum may leave out.
struct UndineFilter {
    float spacing;       // the cell size that limits the shape
    float normalSpacing; // and the one that limits the tangents
    vec4 perPixel;       // how the rest position changes from one pixel to the next, across (xy) and up (zw)
    float trailStep;     // seconds between the squeezes
};

// A mesh carries a wave fully from five cells to a wavelength, and not at all below two and a half.
float undineMeshShare(float radiansPerCell) {
    return clamp(2.0 - radiansPerCell * (2.5 / UNDINE_PI), 0.0, 1.0);
}

// Interpolated normals show the mesh long before its shape does, so they hand a wave on to the pixels sooner.
float undineVertexNormalShare(float radiansPerCellSquared) {
    return clamp(1.3 - radiansPerCellSquared, 0.0, 1.0);
}

float undinePixelShare(vec2 waveVector, vec4 perPixel) {
    vec2 turned = vec2(dot(waveVector, perPixel.xy), dot(waveVector, perPixel.zw));
    return clamp(1.15 - 0.3 * dot(turned, turned), 0.0, 1.0);
}

// One of the seas that are summed. Without zones there is only the forecast's.
struct UndineSummedSea {
    vec3 rows;          // its first wave, the end of its plain waves, and the end of all
    float weight;
    float slopeShare;   // what the variance of its slopes counts for in that of the look
    float squeezeScale; // and its squeeze
};

// size: amplitude, sway, frequency, shore layer. k: the wavenumber. gain: the shore's, with its derivatives.
UndineMotion undineAddWave(UndineMotion motion, UndineWave wave, float k, vec4 size, vec3 gain, UndineFilter limits,
                           UndineSummedSea sea) {
    float share = undineMeshShare(k * limits.spacing);
    float normalShare = undineVertexNormalShare(k * k * limits.normalSpacing * limits.normalSpacing) *
                        undinePixelShare(wave.waveVector, limits.perPixel);
    vec3 scale = vec3(1.0, gain.x, 1.0);
    motion.offset += wave.offset * scale * share;
    motion.velocity += wave.perTheta * scale * (-size.z * share);
    motion.tangentX += (wave.tangentX * scale + vec3(0.0, wave.offset.y * gain.y, 0.0)) * normalShare;
    motion.tangentZ += (wave.tangentZ * scale + vec3(0.0, wave.offset.y * gain.z, 0.0)) * normalShare;
    motion.lostVariance -= 0.5 * size.x * size.x * k * k * normalShare * sea.slopeShare;

#if UNDINE_SHORE
    vec2 phasor = wave.cycle * (size.w > 1.5 ? size.x : 0.0);
    vec4 shares = vec4(share, normalShare, normalShare, share);
    vec4 byGain = vec4(gain, 0.0) * shares;
    vec4 byTheta = vec4(0.0, wave.waveVector, -size.z) * gain.x * shares;
    motion.surfSine += byGain * phasor.x + byTheta * phasor.y;
    motion.surfCosine += byGain * phasor.y - byTheta * phasor.x;
#if UNDINE_BREAKERS
    // The chop that rides on a swell must not bend its phase, or a lip would be torn.
    float leading = min(size.x * size.x / (0.06 * undineHeightDeviation * undineHeightDeviation), 1.0);
    phasor *= leading;
    motion.surfWaveVector += vec3(wave.waveVector, 1.0) * (size.w > 1.5 ? size.x * size.x * leading * gain.x : 0.0);
#endif
    motion.surfPhasor += phasor.yx * (gain.x * min(4.0 * share, 1.0));
#endif

    // Earlier sines by Chebyshev's recurrence: a trail of foam with no state to keep.
    // The step's sine and cosine come from the tangent of its half angle, which may be rough.
    float halfTangent = 0.5 * size.z * limits.trailStep;
    vec2 turn = vec2(2.0 * halfTangent, 1.0 - halfTangent * halfTangent) / (1.0 + halfTangent * halfTangent);
    float twice = 2.0 * turn.y;
    vec4 recent;
    vec4 older;
    recent.x = wave.cycle.x;
    recent.y = wave.cycle.x * turn.y + wave.cycle.y * turn.x;
    recent.z = twice * recent.y - recent.x;
    recent.w = twice * recent.z - recent.y;
    older.x = twice * recent.w - recent.z;
    older.y = twice * older.x - recent.w;
    older.z = twice * older.y - older.x;
    older.w = twice * older.z - older.y;
    motion.squeezeRecent += recent * (wave.squeeze * share);
    motion.squeezeOlder += older * (wave.squeeze * share);
    motion.squeezeVariance += 0.5 * wave.squeeze * wave.squeeze * share * share;
    return motion;
}

// Scales the sideways motion, and sharpens and leans the crests by a second harmonic of the summed sea.
UndineMotion undineAddSurfShape(UndineMotion motion, UndineShoreSpot spot) {
#if UNDINE_ZONES
    UndineShorePair gains = undineZonedShore(spot, motion.zoning, 0.0);
    UndineShorePair surf = undineZonedShore(spot, motion.zoning, 1.0);
    float gain = motion.zonedSurf.x;
    float fullness = gain * undineSurfFullness(surf.second.x);
    float kept = 1.0 / max(fullness, 1.0); // of a raised swell that has broken
    motion.zonedSurf = vec2(gain * kept, fullness);
    surf.first *= min(gain, 1.0) / kept;
    surf.second = surf.second.x * gain * gain > 1.0 ? vec3(1.0, 0.0, 0.0) : surf.second * (gain * gain);
#else
    UndineShorePair gains = undineShoreGains(spot);
    UndineShorePair surf = undineShoreSurf(spot);
#endif
    vec3 sway = gains.second;
    motion.localGain = gains.first.x;
    motion.tangentX.xz = motion.tangentX.xz * sway.x + motion.offset.xz * sway.y;
    motion.tangentZ.xz = motion.tangentZ.xz * sway.x + motion.offset.xz * sway.z;
    motion.offset.xz *= sway.x;
    motion.velocity.xz *= sway.x;
    motion.squeezeRecent *= sway.x;
    motion.squeezeOlder *= sway.x;
    motion.squeezeVariance *= sway.x * sway.x;

    float near = surf.second.x;
    float s = motion.surfSine.x;
    float c = motion.surfCosine.x;
    float perEnvelope = inversesqrt(s * s + c * c + 1e-8);
    float skew = UNDINE_SURF_SKEW * near;
    float lean = UNDINE_SURF_LEAN * near * near;
    float rise = (skew * (s * s - c * c) - lean * s * c) * perEnvelope;
    float bySine = (2.0 * skew * s - lean * c - rise * s * perEnvelope) * perEnvelope;
    float byCosine = (-2.0 * skew * c - lean * s - rise * c * perEnvelope) * perEnvelope;
    float byNear = (UNDINE_SURF_SKEW * (s * s - c * c) - 2.0 * UNDINE_SURF_LEAN * near * s * c) * perEnvelope;
    vec3 change = bySine * motion.surfSine.yzw + byCosine * motion.surfCosine.yzw;
    motion.offset.y += rise + surf.first.x;
    motion.tangentX.y += change.x + byNear * surf.second.y + surf.first.y;
    motion.tangentZ.y += change.y + byNear * surf.second.z + surf.first.z;
    motion.velocity.y += change.z;
#if UNDINE_ZONES
    motion.offset.y *= kept;
    motion.tangentX.y *= kept;
    motion.tangentZ.y *= kept;
    motion.velocity.y *= kept;
    motion.surfPhasor *= kept;
#endif
    return motion;
}

UndineShorePair undineBandAt(UndineShoreSpot spot, float layer) {
    UndineShorePair band;
    band.first = vec3(1.0, 0.0, 0.0);
    band.second = vec3(0.0, 0.0, 0.0);
#if UNDINE_SHORE
    if (undineShoreSize.x > 0.0) {
        band = undineShoreBand(spot, layer);
    }
#endif
    return band;
}

// The gains of a wave's height and of its sideways motion. form: its third row. No zone changes a ripple.
vec2 undineGroupGains(UndineMotion motion, UndineSummedSea sea, vec4 form) {
#if UNDINE_ZONES
    vec4 group = undineOneOfFour(floor(fract(form.x) / UNDINE_WAVE_GROUP_STEP + 0.5));
    float sway = min(sea.weight * sea.weight, dot(motion.zoning.sways, group));
    return form.x > 1.5 ? vec2(1.0) : vec2(sea.weight * dot(motion.zoning.gains, group), sway);
#else
    return vec2(1.0);
#endif
}

// How much a current steepens a wave. Its crests then foam sooner too.
float undineSteepening(UndineMotion motion, UndineSummedSea sea, inout UndineWave wave, vec2 heading, float k,
                       vec4 size) {
#if UNDINE_ZONES
    float gain = undineActionGain(dot(motion.zoning.current, heading), k, size.z);
    wave.squeeze *= gain * max(motion.zonedSurf.x, 1.0) * sea.squeezeScale;
    return gain;
#else
    return 1.0;
#endif
}

UndineMotion undineAddSea(UndineMotion motion, UndineSummedSea sea, UndineShoreSpot spot, vec2 rest,
                          UndineFilter limits) {
    // Plain waves come in runs that share a layer of the shore field and a group, each from long to short.
    int first = int(sea.rows.x);
    while (first < int(sea.rows.y) && limits.spacing < 1e8 && sea.weight > 0.0) {
        vec4 form = UNDINE_WAVE_ROW(3 * first + 2);
        int end = int(form.w);
        UndineShorePair band = undineBandAt(spot, UNDINE_WAVE_ROW(3 * first + 1).w);
        vec2 gains = undineGroupGains(motion, sea, form);
        for (int i = first; i < end; i++) {
            vec4 place = UNDINE_WAVE_ROW(3 * i);
            if (undineMeshShare(place.z * limits.spacing) <= 0.0) {
                break;
            }
            vec4 size = UNDINE_WAVE_ROW(3 * i + 1) * vec4(1.0, gains.y, 1.0, 1.0);
            UndineWave wave = undinePlainWave(place, size, rest, band.second);
            float gain = gains.x * undineSteepening(motion, sea, wave, place.xy, place.z, size);
            motion = undineAddWave(motion, wave, place.z, size, band.first * gain, limits, sea);
        }
        first = max(end, first + 1);
    }
    for (int j = int(sea.rows.y); j < int(sea.rows.z); j++) {
        vec4 place = UNDINE_WAVE_ROW(3 * j);
        vec4 form = UNDINE_WAVE_ROW(3 * j + 2);
        vec2 gains = undineGroupGains(motion, sea, form);
        vec4 size = UNDINE_WAVE_ROW(3 * j + 1) * vec4(1.0, gains.y, 1.0, 1.0);
        UndineShorePair band = undineBandAt(spot, size.w);
        UndineWave wave = undineShapedWave(place, size, form, rest, band.second);
        vec2 outward = (rest + place.xy) / (length(rest + place.xy) + 1e-12);
        vec2 heading = form.x > 1.5 ? vec2(0.0) : (form.x > 0.5 ? outward : place.xy);
        float gain = gains.x * undineSteepening(motion, sea, wave, heading, place.z, size);
        motion = undineAddWave(motion, wave, place.z, size, band.first * gain, limits, sea);
    }
    return motion;
}

UndineMotion undineAddSeas(UndineMotion motion, UndineShoreSpot spot, vec2 rest, UndineFilter limits) {
#if UNDINE_ZONES
    motion.zoning = undineZoningAt(rest);
    motion.zonedSurf = vec2(motion.zoning.meanGain, 0.0);
    int count = motion.zoning.seaCount;
    for (int index = 0; index < count; index++) {
        vec4 rows = undineSeaRow(motion.zoning, index);
        vec4 look = undineSeaLook(motion.zoning, index);
        float weight = undineSeaWeight(motion.zoning, index);
        spot.held = rows.w;
        motion = undineAddSea(motion, UndineSummedSea(rows.xyz, weight, weight / look.y, look.w), spot, rest, limits);
    }
    return motion;
#else
    vec3 rows = vec3(0.0, float(undinePlainWaveCount), float(undineWaveCount));
    return undineAddSea(motion, UndineSummedSea(rows, 1.0, 1.0, 1.0), spot, rest, limits);
#endif
}

// A whirlpool's funnel and the current. The tangents leave out how a zone's edge changes the waves' height.
UndineMotion undineAddZoneFlow(UndineMotion motion) {
#if UNDINE_ZONES
    vec3 funnel = motion.zoning.funnel;
    vec2 current = motion.zoning.current;
    motion.offset.y += funnel.z;
    motion.tangentX.y += funnel.x;
    motion.tangentZ.y += funnel.y;
    motion.velocity += vec3(current.x, dot(current, funnel.xy), current.y);
#endif
    return motion;
}

// lostVariance comes back less the variance of the whole table, because the loop passes over the waves too short.
UndineMotion undineSumWaves(vec2 rest, UndineFilter limits) {
    vec4 zero = vec4(0.0, 0.0, 0.0, 0.0);
    UndineMotion motion;
    motion.offset = zero.xyz;
    motion.tangentX = zero.xyz;
    motion.tangentZ = zero.xyz;
    motion.velocity = zero.xyz;
    motion.squeezeRecent = zero;
    motion.squeezeOlder = zero;
    motion.lostVariance = 0.0;
    motion.surfSine = zero;
    motion.surfCosine = zero;
    motion.surfPhasor = zero.xy;
    motion.localGain = 1.0;
    motion.squeezeVariance = 0.0;
    motion.surfWaveVector = zero.xyz;
    UndineShoreSpot spot = undineShoreSpot(rest);
    motion = undineAddSeas(motion, spot, rest, limits);
#if UNDINE_SHORE
    if (undineShoreSize.x > 0.0) {
        motion = undineAddSurfShape(motion, spot);
    }
#endif
    motion.tangentX.x += 1.0;
    motion.tangentZ.z += 1.0;
    return undineAddZoneFlow(motion);
}

UndineFilter undineFilter(float spacing, float normalSpacing, float trailStep) {
    UndineFilter limits;
    limits.spacing = spacing;
    limits.normalSpacing = normalSpacing;
    limits.perPixel = vec4(0.0, 0.0, 0.0, 0.0);
    limits.trailStep = trailStep;
    return limits;
}

// The water that rests at `rest`, without the waves too short for a mesh of this cell size. 0 keeps them all.
UndineMotion undineMotion(vec2 rest, float spacing) {
    return undineSumWaves(rest, undineFilter(spacing, 0.4 * spacing, 0.0));
}

vec3 undineNormal(UndineMotion motion) {
    return normalize(cross(motion.tangentZ, motion.tangentX));
}
