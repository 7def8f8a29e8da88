// Rings that spread from a point and die away.
#ifndef UNDINE_PORTABLE_RIPPLE_HPP
#define UNDINE_PORTABLE_RIPPLE_HPP

#include "wave_table.hpp"

namespace undine {

/// What the waves do to the water that rests at one point.
struct Motion {
    Vec3 offset;
    Vec3 tangentX{1, 0, 0}; ///< The derivatives of the moved point by the rest position.
    Vec3 tangentZ{0, 0, 1};
    Vec3 velocity;
};

/// The rings that every engine's addRipple makes.
inline Wave gameRipple(Vec2 center, double time, double amplitude, double wavelength)
{
    Wave ripple;
    ripple.shape = WaveShape::Ripple;
    ripple.heading = center;
    ripple.wavenumber = 2 * pi / wavelength;
    ripple.frequency = std::sqrt(detail::earthGravity * ripple.wavenumber);
    ripple.amplitude = amplitude;
    ripple.envelope.start = time;
    ripple.envelope.spread = 8 * std::pow(wavelength, 1.5);
    ripple.envelope.decay = 0.25 / wavelength;
    return ripple;
}

namespace detail {

inline bool isSoundRipple(Vec2 center, double time, double amplitude, double wavelength)
{
    namespace limit = layout::limit;
    return isPlace(center) && isTime(time) && isWithin(amplitude, limit::height) &&
           isLength(wavelength, limit::wavelength);
}

/// Seconds since it last started. It is 0 or less before its first start.
inline double rippleSeconds(const Wave& wave, double time)
{
    const double seconds = time - wave.envelope.start;
    return wave.envelope.repeat > 0 && seconds > 0 ? std::fmod(seconds, wave.envelope.repeat) : seconds;
}

/// It swells up over its first half period, and a repeating one fades over its last quarter, so neither end jumps.
inline double rippleAmplitude(const Wave& wave, double seconds)
{
    const RippleEnvelope& envelope = wave.envelope;
    const double onset = smoothly(0, pi, seconds * std::fabs(wave.frequency));
    const double ending = envelope.repeat > 0 ? smoothly(envelope.repeat, 0.75 * envelope.repeat, seconds) : 1;
    return wave.amplitude * onset * ending / (1 + envelope.decay * seconds * seconds);
}

/// The derivative of rippleAmplitude in time.
inline double rippleGrowth(const Wave& wave, double seconds)
{
    const RippleEnvelope& envelope = wave.envelope;
    const double onsetRate = std::fabs(wave.frequency) / pi;
    const double endRate = envelope.repeat > 0 ? 4 / envelope.repeat : 0;
    const double begun = std::fmin(seconds * onsetRate, 1);
    const double left = envelope.repeat > 0 ? std::fmin((envelope.repeat - seconds) * endRate, 1) : 1;
    const double onset = smoothly(0, 1, begun);
    const double ending = smoothly(0, 1, left);
    const double fading = 1 + envelope.decay * seconds * seconds;
    const double swelling = 6 * begun * (1 - begun) * onsetRate * ending - 6 * left * (1 - left) * endRate * onset;
    return wave.amplitude / fading * (swelling - onset * ending * 2 * envelope.decay * seconds / fading);
}

inline double rippleHeight(const Wave& wave, Vec2 place, double time)
{
    const double seconds = rippleSeconds(wave, time);
    if (!(seconds > 1e-9))
        return 0;
    const Vec2 arm = place - wave.heading;
    const double squared = dotFlat(arm, arm);
    const double angle = std::sqrt(wave.wavenumber * wave.wavenumber * squared + 1) - wave.frequency * seconds;
    return rippleAmplitude(wave, seconds) * std::sin(angle) * std::exp(-squared / (wave.envelope.spread * seconds));
}

/// Adds its height and slopes at the surface, and its velocity at `depth`.
inline void addRipple(Motion& motion, const Wave& wave, double gain, Vec2 gainSlope, Vec2 place, double time,
                      double depth)
{
    const double seconds = rippleSeconds(wave, time);
    if (!(seconds > 1e-9))
        return;
    const double amplitude = rippleAmplitude(wave, seconds);
    const Vec2 arm = place - wave.heading;
    const double k = wave.wavenumber;
    const double squared = dotFlat(arm, arm);
    const double rounded = std::sqrt(squared + 1 / (k * k)); // the radius, without its cone at the centre
    const double narrowness = 1 / (wave.envelope.spread * seconds);
    const double bell = std::exp(-squared * narrowness);
    const double sine = std::sin(k * rounded - wave.frequency * seconds) * bell;
    const double cosine = std::cos(k * rounded - wave.frequency * seconds) * bell;
    const double rise = amplitude * sine;
    const double perArm = gain * amplitude * (cosine * k / rounded - 2 * narrowness * sine);
    const double rate = rippleGrowth(wave, seconds) * sine + rise * squared * narrowness / seconds -
                        amplitude * wave.frequency * cosine;
    motion.offset.y += gain * rise;
    motion.tangentX.y += perArm * arm.x + rise * gainSlope.x;
    motion.tangentZ.y += perArm * arm.z + rise * gainSlope.z;
    motion.velocity.y += gain * rate * std::exp(-k * depth);
}

/// All the ripples, as they spread on a lake or a river, for a body of `halfWidth` at `depth`.
inline Motion inlandRipples(const Water& water, double gain, Vec2 place, double time, double halfWidth, double depth)
{
    Motion rings;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        if (wave.shape == WaveShape::Ripple)
            addRipple(rings, wave, gain * feltShare(wave.wavenumber, halfWidth), {}, place, time, depth);
    }
    return rings;
}

} // namespace detail
} // namespace undine

#endif
