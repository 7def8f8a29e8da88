// One wave at one point. Gerstner waves: Finch, "Effective Water Simulation from Physical Models", GPU Gems, 2004.

#define UNDINE_PI 3.14159265

struct UndineWave {
    vec3 offset;
    vec3 tangentX; // the derivatives of the offset by the rest position
    vec3 tangentZ;
    vec3 perTheta;
    vec2 waveVector;
    vec2 cycle;    // sin and cos of theta
    float squeeze; // the amplitude of the squeezing
};

// GPUs promise an accurate sine only between -pi and pi.
vec2 undineSinCos(float theta) {
    float reduced = theta - 2.0 * UNDINE_PI * floor(theta / (2.0 * UNDINE_PI) + 0.5);
    return vec2(sin(reduced), cos(reduced));
}

// place: heading, wavenumber, phase. size: amplitude, sway, frequency. shift: the shore's, with its derivatives.
UndineWave undinePlainWave(vec4 place, vec4 size, vec2 rest, vec3 shift) {
    UndineWave wave;
    vec2 d = place.xy;
    wave.waveVector = place.z * d + shift.yz;
    wave.cycle = undineSinCos(place.z * dot(d, rest) + place.w + shift.x);
    wave.perTheta = vec3(-size.y * d.x * wave.cycle.x, size.x * wave.cycle.y, -size.y * d.y * wave.cycle.x);
    wave.offset = vec3(size.y * d.x * wave.cycle.y, size.x * wave.cycle.x, size.y * d.y * wave.cycle.y);
    wave.tangentX = wave.perTheta * wave.waveVector.x;
    wave.tangentZ = wave.perTheta * wave.waveVector.y;
    wave.squeeze = size.y * place.z;
    return wave;
}

// size: 0, amplitude, frequency. form: 2, 1 / (spread * age), the amplitude's growth, age.
UndineWave undineRipple(vec4 place, vec4 size, vec4 form, vec2 rest) {
    vec2 arm = rest + place.xy;
    float k = place.z;
    float squared = dot(arm, arm);
    float rounded = sqrt(squared + 1.0 / (k * k));
    float exponent = min(squared * form.y, 80.0);
    UndineWave wave;
    wave.cycle = undineSinCos(k * rounded + place.w) * exp(-exponent);
    wave.waveVector = arm * (k / rounded);
    wave.offset = vec3(0.0, size.y * wave.cycle.x, 0.0);
    float perArm = size.y * (wave.cycle.y * k / rounded - 2.0 * form.y * wave.cycle.x);
    wave.tangentX = vec3(0.0, perArm * arm.x, 0.0);
    wave.tangentZ = vec3(0.0, perArm * arm.y, 0.0);
    // The sum takes the velocity to be this times minus the frequency.
    wave.perTheta = vec3(0.0, size.y * wave.cycle.y - (form.z + size.y * exponent / form.w) * wave.cycle.x / size.z, 0.0);
    wave.squeeze = 0.0;
    return wave;
}

// form: 1 if circular, sharpness, mean. A circular wave has the origin less its centre in place of a heading.
UndineWave undineShapedWave(vec4 place, vec4 size, vec4 form, vec2 rest, vec3 shift) {
    if (form.x > 1.5) {
        return undineRipple(place, size, form, rest);
    }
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
    wave.waveVector = k * d + shift.yz;
    wave.cycle = undineSinCos(k * travelled + place.w + shift.x);
    float base = max(0.5 + 0.5 * wave.cycle.x, 1e-12); // pow(0, 0) is undefined
    float power = pow(base, form.y - 1.0);
    vec3 outward = vec3(d.x, 0.0, d.y);
    float sway = size.y * wave.cycle.y;
    wave.offset = outward * (sway * taper.x) + vec3(0.0, 2.0 * size.x * (power * base - form.z), 0.0);
    wave.perTheta = outward * (-size.y * taper.x * wave.cycle.x) + vec3(0.0, size.x * form.y * power * wave.cycle.y, 0.0);
    vec3 widening = outward * (sway * (taper.y - taper.z));
    wave.tangentX = wave.perTheta * wave.waveVector.x + widening * d.x + vec3(sway * taper.z, 0.0, 0.0);
    wave.tangentZ = wave.perTheta * wave.waveVector.y + widening * d.y + vec3(0.0, 0.0, sway * taper.z);
    wave.squeeze = size.y * k * taper.x;
    return wave;
}
