// The surface that the wave table defines. shaders/surface/waves.glsl is the same for the GPU.
#ifndef UNDINE_WATER_HPP
#define UNDINE_WATER_HPP

#include "moment.hpp"

#include <initializer_list>

namespace undine {

/// What the waves do to the water that rests at one point.
struct Motion {
    Vec3 offset;
    Vec3 tangentX{1, 0, 0}; ///< The derivatives of the moved point by the rest position.
    Vec3 tangentZ{0, 0, 1};
    Vec3 velocity;
};

namespace detail {

/// How much a breaking crest sharpens and leans forward, as shares of its height.
inline constexpr double surfSkew = 0.22;
inline constexpr double surfLean = 0.6;

/// A value, and its derivatives in x, z and time.
struct Jet {
    double value = 0;
    Vec3 change;
};

/// The sums so far. The tangents lack their identity until the end.
struct WaveSum {
    Motion motion{{}, {}, {}, {}};
    Jet sine; ///< The banded waves as one complex wave.
    Jet cosine;
};

struct RippleAge {
    double seconds = 1;
    double amplitude = 0;
    double growth = 0; ///< The amplitude's derivative in time.
};

inline RippleAge rippleAge(const Wave& wave, double time)
{
    const RippleEnvelope& envelope = wave.envelope;
    double t = time - envelope.start;
    if (envelope.repeat > 0 && t > 0)
        t = std::fmod(t, envelope.repeat);
    if (!(t > 1e-9))
        return {};
    // It swells up over its first half period, and a repeating one fades over its last quarter, so neither end jumps.
    const auto ease = [](double x) { return x >= 1 ? Vec2{1, 0} : Vec2{x * x * (3 - 2 * x), 6 * x * (1 - x)}; };
    const double onsetRate = std::fabs(wave.frequency) / pi;
    const double endRate = envelope.repeat > 0 ? 4 / envelope.repeat : 0;
    const Vec2 onset = ease(t * onsetRate);
    const Vec2 end = envelope.repeat > 0 ? ease((envelope.repeat - t) * endRate) : Vec2{1, 0};
    const double left = wave.amplitude / (1 + envelope.decay * t * t);
    const double amplitude = left * onset.x * end.x;
    return {t, amplitude,
            left * (onset.z * onsetRate * end.x - onset.x * end.z * endRate) -
                amplitude * 2 * envelope.decay * t / (1 + envelope.decay * t * t)};
}

inline void addRipple(Motion& motion, const Wave& wave, const Graded& gain, Vec2 rest, double time)
{
    const RippleAge age = rippleAge(wave, time);
    const Vec2 arm{rest.x - wave.heading.x, rest.z - wave.heading.z};
    const double k = wave.wavenumber;
    const double squared = arm.x * arm.x + arm.z * arm.z;
    const double rounded = std::sqrt(squared + 1 / (k * k)); // the radius, without its cone at the centre
    const double narrowness = 1 / (wave.envelope.spread * age.seconds);
    const double bell = std::exp(-squared * narrowness);
    const double sine = std::sin(k * rounded - wave.frequency * age.seconds) * bell;
    const double cosine = std::cos(k * rounded - wave.frequency * age.seconds) * bell;
    const double rise = age.amplitude * sine;
    const double perArm = gain.value * age.amplitude * (cosine * k / rounded - 2 * narrowness * sine);
    motion.offset.y += gain.value * rise;
    motion.tangentX.y += perArm * arm.x + rise * gain.slope.x;
    motion.tangentZ.y += perArm * arm.z + rise * gain.slope.z;
    motion.velocity.y += gain.value * (age.growth * sine + rise * squared * narrowness / age.seconds -
                                       age.amplitude * wave.frequency * cosine);
}

inline void addWave(WaveSum& sum, const Wave& wave, const ShoreBand& band, Vec2 rest, double time)
{
    const double k = wave.wavenumber;
    Vec2 d = wave.heading;
    double travelled = d.x * rest.x + d.z * rest.z;
    double taper = 1;
    double taperSlope = 0;
    double taperPerRadius = 0;
    if (wave.shape == WaveShape::Circular) {
        const Vec2 arm{rest.x - wave.heading.x, rest.z - wave.heading.z};
        travelled = std::sqrt(arm.x * arm.x + arm.z * arm.z);
        d = travelled > 0 ? Vec2{arm.x / travelled, arm.z / travelled} : Vec2{};
        // Full sideways motion would tear the centre open. A quarter sine is the shortest taper that cannot fold.
        if (k * travelled < pi / 2) {
            taper = std::sin(k * travelled);
            taperSlope = k * std::cos(k * travelled);
        }
        taperPerRadius = travelled > 0 ? taper / travelled : k;
    }

    const double theta = k * travelled - wave.frequency * time + wave.phase + band.shift.value;
    const double sine = std::sin(theta);
    const double cosine = std::cos(theta);
    double rise = wave.amplitude * sine;
    double risePerTheta = wave.amplitude * cosine;
    if (wave.sharpness != 1) {
        const double base = (1 + sine) / 2;
        const double power = std::pow(base, wave.sharpness - 1);
        rise = 2 * wave.amplitude * (power * base - wave.mean);
        risePerTheta *= wave.sharpness * power;
    }

    const Graded& gain = band.gain;
    const Vec2 waveVector{k * d.x + band.shift.slope.x, k * d.z + band.shift.slope.z};
    const Vec3 outward{d.x, 0, d.z};
    const double sway = wave.sway * cosine;
    const Vec3 perTheta = outward * (-wave.sway * taper * sine) + Vec3{0, gain.value * risePerTheta, 0};
    const Vec3 widening = outward * (sway * (taperSlope - taperPerRadius));

    Motion& motion = sum.motion;
    motion.offset += outward * (sway * taper) + Vec3{0, gain.value * rise, 0};
    motion.tangentX += perTheta * waveVector.x + widening * d.x + Vec3{sway * taperPerRadius, rise * gain.slope.x, 0};
    motion.tangentZ += perTheta * waveVector.z + widening * d.z + Vec3{0, rise * gain.slope.z, sway * taperPerRadius};
    motion.velocity += perTheta * -wave.frequency;
    if (wave.shoreLayer < firstBandLayer)
        return;
    const Vec3 byGain = Vec3{gain.slope.x, gain.slope.z, 0} * wave.amplitude;
    const Vec3 byTheta = Vec3{waveVector.x, waveVector.z, -wave.frequency} * (gain.value * wave.amplitude);
    sum.sine.value += gain.value * wave.amplitude * sine;
    sum.cosine.value += gain.value * wave.amplitude * cosine;
    sum.sine.change += byGain * sine + byTheta * cosine;
    sum.cosine.change += byGain * cosine - byTheta * sine;
}

/// Scales the sideways motion, and sharpens and leans the crests by a second harmonic of the summed sea. That harmonic
/// only moves the water up and down, so it cannot fold it.
inline void addSurfShape(WaveSum& sum, const ShorePoint& shore)
{
    Motion& motion = sum.motion;
    const Graded sway = shore.swayGain();
    const Vec3 sideways{motion.offset.x, 0, motion.offset.z};
    for (Vec3* scaled : {&motion.offset, &motion.tangentX, &motion.tangentZ, &motion.velocity})
        *scaled = {scaled->x * sway.value, scaled->y, scaled->z * sway.value};
    motion.tangentX += sideways * sway.slope.x;
    motion.tangentZ += sideways * sway.slope.z;

    const Graded nearness = shore.nearBreaking();
    const Graded setup = shore.setup();
    const double s = sum.sine.value;
    const double c = sum.cosine.value;
    const double perEnvelope = 1 / std::sqrt(s * s + c * c + 1e-8);
    const double skew = surfSkew * nearness.value;
    const double lean = surfLean * nearness.value * nearness.value;
    const double rise = (skew * (s * s - c * c) - lean * s * c) * perEnvelope;
    const double bySine = (2 * skew * s - lean * c - rise * s * perEnvelope) * perEnvelope;
    const double byCosine = (-2 * skew * c - lean * s - rise * c * perEnvelope) * perEnvelope;
    const double byNearness = (surfSkew * (s * s - c * c) - 2 * surfLean * nearness.value * s * c) * perEnvelope;
    const Vec3 change = sum.sine.change * bySine + sum.cosine.change * byCosine;
    motion.offset.y += rise + setup.value;
    motion.tangentX.y += change.x + byNearness * nearness.slope.x + setup.slope.x;
    motion.tangentZ.y += change.y + byNearness * nearness.slope.z + setup.slope.z;
    motion.velocity.y += change.z;
}

} // namespace detail

/// The motion of the water whose rest position is `rest`. For the water above a world point, see query.hpp.
inline Motion motionAt(const Water& water, Vec2 rest, double time)
{
    if (water.weather)
        return motionAt(Moment(water, time).water(), rest, time);
    const ShorePoint shore(water.shore, rest);
    detail::WaveSum sum;
    ShoreBand band;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        if (i == 0 || water.waves[i].shoreLayer != water.waves[i - 1].shoreLayer)
            band = shore.band(water.waves[i].shoreLayer);
        if (water.waves[i].shape == WaveShape::Ripple)
            detail::addRipple(sum.motion, water.waves[i], band.gain, rest, time);
        else
            detail::addWave(sum, water.waves[i], band, rest, time);
    }
    if (!shore.isOpenSea())
        detail::addSurfShape(sum, shore);
    sum.motion.tangentX.x += 1;
    sum.motion.tangentZ.z += 1;
    sum.motion.velocity.y += water.rise;
    return sum.motion;
}

/// The surface stays within this distance of sea level. Water with weather must be that of a Moment.
inline double verticalReach(const Water& water)
{
    double reach = 0;
    for (std::size_t i = 0; i < water.waveCount; ++i)
        reach += 2 * water.waves[i].amplitude * (1 - water.waves[i].mean);
    double highestWake = 0;
    for (std::size_t i = 0; i < water.wakeCount; ++i)
        highestWake = (std::max)(highestWake, water.wakes[i].amplitude);
    reach += 4 * highestWake;
    constexpr double withHarmonic = 1.4;
    return water.shore.codes ? reach * water.shore.greatestGain * withHarmonic + water.shore.setupStep * 65535 : reach;
}

} // namespace undine

#endif
