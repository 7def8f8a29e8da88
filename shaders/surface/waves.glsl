// The sum of the wave table. core/runtime/undine/water.hpp is the same for the CPU.
// Gerstner waves: Finch, "Effective Water Simulation from Physical Models", GPU Gems, 2004.

#define UNDINE_PI 3.14159265

struct UndineMotion {
    vec3 offset;
    vec3 tangentX; // the derivatives of the moved point by the rest position
    vec3 tangentZ;
    vec3 velocity;
    vec4 squeezeRecent; // how much the surface is squeezed now, and 1, 2 and 3 steps ago
    vec4 squeezeOlder;  // 4 to 7 steps ago
    float lostVariance; // of the slopes that were left out of the tangents
};

// One wave at one point.
struct UndineWave {
    vec3 offset;
    vec3 tangentX;
    vec3 tangentZ;
    vec3 velocity;
    vec2 heading;
    vec2 cycle; // sin and cos of theta
    float squeeze; // the amplitude of the squeezing
};

// GPUs promise an accurate sine only between -pi and pi.
vec2 undineSinCos(float theta) {
    float reduced = theta - 2.0 * UNDINE_PI * floor(theta / (2.0 * UNDINE_PI) + 0.5);
    return vec2(sin(reduced), cos(reduced));
}

// place: heading, wavenumber, phase. size: amplitude, sway, frequency.
UndineWave undinePlainWave(vec4 place, vec4 size, vec2 rest) {
    UndineWave wave;
    vec2 d = place.xy;
    wave.heading = d;
    wave.cycle = undineSinCos(place.z * dot(d, rest) + place.w);
    vec3 perTheta = vec3(-size.y * d.x * wave.cycle.x, size.x * wave.cycle.y, -size.y * d.y * wave.cycle.x);
    wave.offset = vec3(size.y * d.x * wave.cycle.y, size.x * wave.cycle.x, size.y * d.y * wave.cycle.y);
    wave.tangentX = perTheta * (place.z * d.x);
    wave.tangentZ = perTheta * (place.z * d.y);
    wave.velocity = perTheta * -size.z;
    wave.squeeze = size.y * place.z;
    return wave;
}

// form: 1 if circular, sharpness, mean. A circular wave has the origin less its centre in place of a heading.
UndineWave undineShapedWave(vec4 place, vec4 size, vec4 form, vec2 rest) {
    float k = place.z;
    vec2 d = place.xy;
    float travelled = dot(d, rest);
    vec3 taper = vec3(1.0, 0.0, 0.0); // of the sway at the centre: its value, its slope, and value over radius
    if (form.x > 0.5) {
        vec2 arm = rest + place.xy;
        float radius = max(length(arm), 1e-12);
        d = arm / radius;
        // The radius less the origin's, in a form that does not subtract two large numbers.
        travelled = dot(rest, arm + place.xy) / (radius + length(place.xy));
        float angle = min(k * radius, 0.5 * UNDINE_PI);
        taper.x = angle < 0.01 ? angle : sin(angle);
        taper.y = k * cos(angle);
        taper.z = taper.x / radius;
    }

    UndineWave wave;
    wave.heading = d;
    wave.cycle = undineSinCos(k * travelled + place.w);
    float base = max(0.5 + 0.5 * wave.cycle.x, 1e-12); // pow(0, 0) is undefined
    float power = pow(base, form.y - 1.0);
    float risePerTheta = size.x * form.y * power * wave.cycle.y;
    float shift = size.y * taper.x * wave.cycle.y;
    float shiftPerTheta = -size.y * taper.x * wave.cycle.x;
    float across = size.y * taper.z * wave.cycle.y;
    float stretch = size.y * taper.y * wave.cycle.y + k * shiftPerTheta - across;
    vec3 along = vec3(stretch * d.x, k * risePerTheta, stretch * d.y);
    wave.offset = vec3(shift * d.x, 2.0 * size.x * (power * base - form.z), shift * d.y);
    wave.tangentX = along * d.x + vec3(across, 0.0, 0.0);
    wave.tangentZ = along * d.y + vec3(0.0, 0.0, across);
    wave.velocity = vec3(shiftPerTheta * d.x, risePerTheta, shiftPerTheta * d.y) * -size.z;
    wave.squeeze = size.y * k * taper.x;
    return wave;
}

// A mesh carries a wave fully from five cells to a wavelength, and not at all below two and a half.
float undineMeshShare(float radiansPerCell) {
    return clamp(2.0 - radiansPerCell * (2.5 / UNDINE_PI), 0.0, 1.0);
}

// Interpolated normals show the mesh long before its shape does, so they hand a wave on to the pixels sooner.
float undineVertexNormalShare(float radiansPerCellSquared) {
    return clamp(1.3 - radiansPerCellSquared, 0.0, 1.0);
}

// spacing: the cell size that limits the shape, and the one that limits the tangents.
UndineMotion undineAddWave(UndineMotion motion, UndineWave wave, float k, vec4 size, vec2 spacing, float trailStep) {
    float share = undineMeshShare(k * spacing.x);
    float normalShare = undineVertexNormalShare(k * k * spacing.y * spacing.y);
    motion.offset += wave.offset * share;
    motion.velocity += wave.velocity * share;
    motion.tangentX += wave.tangentX * normalShare;
    motion.tangentZ += wave.tangentZ * normalShare;
    motion.lostVariance -= 0.5 * size.x * size.x * k * k * normalShare;

    // Earlier sines by Chebyshev's recurrence: a trail of foam with no state to keep.
    // The step's sine and cosine come from the tangent of its half angle, which may be rough.
    float halfTangent = 0.5 * size.z * trailStep;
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
    return motion;
}

// lostVariance comes back less the variance of the whole table, because the loop stops at the first wave too short.
UndineMotion undineSumWaves(vec2 rest, vec2 spacing, float trailStep) {
    UndineMotion motion;
    motion.offset = vec3(0.0, 0.0, 0.0);
    motion.tangentX = vec3(1.0, 0.0, 0.0);
    motion.tangentZ = vec3(0.0, 0.0, 1.0);
    motion.velocity = vec3(0.0, 0.0, 0.0);
    motion.squeezeRecent = vec4(0.0, 0.0, 0.0, 0.0);
    motion.squeezeOlder = vec4(0.0, 0.0, 0.0, 0.0);
    motion.lostVariance = 0.0;
    for (int i = 0; i < undinePlainWaveCount; i++) {
        vec4 place = undineWaveRows[3 * i];
        if (undineMeshShare(place.z * spacing.x) <= 0.0) {
            break;
        }
        vec4 size = undineWaveRows[3 * i + 1];
        motion = undineAddWave(motion, undinePlainWave(place, size, rest), place.z, size, spacing, trailStep);
    }
    for (int j = undinePlainWaveCount; j < undineWaveCount; j++) {
        vec4 place = undineWaveRows[3 * j];
        vec4 size = undineWaveRows[3 * j + 1];
        UndineWave wave = undineShapedWave(place, size, undineWaveRows[3 * j + 2], rest);
        motion = undineAddWave(motion, wave, place.z, size, spacing, trailStep);
    }
    return motion;
}

// The water that rests at `rest`, without the waves too short for a mesh of this cell size. 0 keeps them all.
UndineMotion undineMotion(vec2 rest, float spacing) {
    return undineSumWaves(rest, vec2(spacing, 0.4 * spacing), 0.0);
}

vec3 undineNormal(UndineMotion motion) {
    return normalize(cross(motion.tangentZ, motion.tangentX));
}
