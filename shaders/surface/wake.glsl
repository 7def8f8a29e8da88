// The wakes of moving bodies. core/runtime/undine/portable/wake.hpp is the same for the CPU. Their pieces follow
// the waves in the table, as undine::packWakes writes them.
#include "surface/waves.glsl"

#if UNDINE_WAKES
// clock: the piece's speed, its age, and the seconds over which it fades in and out. made: how long ago.
float undineWakeShare(vec4 clock, float made) {
    float own = min(1.0 + (clock.y - made) / clock.z, 1.0 + (made - clock.y) / clock.w);
    return max(own, 0.0) * smoothstep(0.0, 1.0, 1.5 - 1.5 * made / UNDINE_WAKE_SECONDS);
}

// How far a place is behind where the bow would now be, and beside its track.
vec2 undineWakePlace(int row, vec2 place) {
    vec4 track = UNDINE_WAVE_ROW(row);
    vec2 arm = place - track.xy;
    return vec2(UNDINE_WAVE_ROW(row + 1).x * UNDINE_WAVE_ROW(row + 1).y - dot(arm, track.zw), arm.y * track.z - arm.x * track.w);
}

bool undineMissesWake(int row, vec2 place) {
    vec2 at = undineWakePlace(row, place);
    vec4 clock = UNDINE_WAVE_ROW(row + 1);
    vec4 hull = UNDINE_WAVE_ROW(row + 2);
    return at.x < 0.5 * clock.x * (clock.y - clock.w) - hull.z || at.x > clock.x * (clock.y + clock.z) ||
           abs(at.y) > 0.6 * max(at.x, 0.0) + 2.0 * hull.y + 0.2 * clock.x * clock.x;
}

vec4 undineWakePiece(int row, vec2 place, float blur) {
    vec2 at = undineWakePlace(row, place);
    vec4 clock = UNDINE_WAVE_ROW(row + 1);
    vec4 hull = UNDINE_WAVE_ROW(row + 2); // amplitude, beam, length, foam
    float aside = abs(at.y);

    vec2 perHump = 1.0 / vec2(0.2 * hull.z, 0.6 * hull.y);
    vec2 onHump = vec2(at.x - 0.12 * hull.z, at.y) * perHump;
    float hump = undineWakeShare(clock, 0.0) * exp(-min(dot(onHump, onHump), 80.0));
    vec3 sum = vec3(-2.0 * onHump * perHump, 1.0) * (0.6 * hull.x * hump);

    float k0 = 9.81 / (clock.x * clock.x);
    float x = max(at.x, 1e-3);
    float t = clamp(aside / x, 0.01, UNDINE_KELVIN_WEDGE);
    float inside = max(1.0 - 8.0 * t * t, 0.0);
    float root = sqrt(inside + 1e-3) - 0.03162278;
    float beyond = max(aside - UNDINE_KELVIN_WEDGE * x, 0.0) / (0.07 * x + 0.3 * hull.y);
    float height = hull.x * smoothstep(0.0, 0.5, at.x / hull.z) * exp(-min(beyond * beyond, 80.0)) *
                   inversesqrt(sqrt((inside + 0.1) * (1.0 + 0.4 * x * x / (hull.z * hull.z))));
    float steepness = 0.0;
    for (int i = 0; i < 2; i++) {
        float tangent = i == 0 ? 2.0 * t / (1.0 + root) : (1.0 + root) / (4.0 * t);
        float secantSquared = 1.0 + tangent * tangent;
        float k = k0 * secantSquared;
        float narrow = UNDINE_WAKE_BEAM_CUTOFF * UNDINE_WAKE_BEAM_CUTOFF * k * k * hull.y * hull.y;
        float fit = k * hull.z / ((2.0 + k * hull.z) * (1.0 + narrow * narrow));
        float amplitude = height * fit * undineWakeShare(clock, x / (clock.x * (1.0 - 0.5 / secantSquared))) * (i == 0 ? 0.5 : 1.0) * undineMeshShare(k * blur);
        float kBehind = k0 * sqrt(secantSquared);
        vec2 cycle = undineSinCos(kBehind * (x - aside * tangent) + (i == 0 ? 0.25 : -0.25) * UNDINE_PI) * amplitude;
        sum += vec3(vec2(-1.0, at.y < 0.0 ? -tangent : tangent) * (cycle.x * kBehind), cycle.y);
        steepness += k * cycle.y;
    }

    // The hull churns a trail that widens and thins, and the first crests spill.
    float age = x / clock.x;
    float width = hull.y * (0.4 + 0.22 * sqrt(age));
    float offTrack = aside / width;
    float trail = smoothstep(0.0, 0.5, at.x / hull.z) * (1.0 - smoothstep(0.7, 1.5, offTrack)) * (0.8 + 0.3 * min(offTrack, 1.0)) *
                  (0.3 + 0.9 * exp(-0.3 * age)) * undineWakeShare(clock, age);
    float foam = hull.w * (trail + 1.2 * hump + 1.5 * max(steepness, 0.0) * exp(-0.25 * age));
    vec2 d = UNDINE_WAVE_ROW(row).zw;
    return vec4(-sum.x * d.x - sum.y * d.y, sum.y * d.x - sum.x * d.y, sum.z, foam);
}
#endif

// Slopes in xy, height and foam, at a place in the world and not at rest. blur: the size of a pixel or a cell.
vec4 undineWakes(vec2 place, float blur) {
    vec4 sum = vec4(0.0, 0.0, 0.0, 0.0);
#if UNDINE_WAKES
    int end = 3 * (undineWaveCount + undineWakeCount);
    int row = 3 * undineWaveCount;
    while (row < end) {
        // A loop of its own, because a software renderer would work out the pieces that an `if` passes over.
        while (row < end && undineMissesWake(row, place)) {
            row += 3;
        }
        if (row < end) {
            sum += undineWakePiece(row, place, blur);
        }
        row += 3;
    }
#endif
    return sum;
}
