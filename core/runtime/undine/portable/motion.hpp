// The sea's surface, with its exact derivatives. shaders/surface/waves.glsl is the same for the GPU.
#ifndef UNDINE_PORTABLE_MOTION_HPP
#define UNDINE_PORTABLE_MOTION_HPP

#include "ripple.hpp"

namespace undine::detail {

/// How much a breaking crest sharpens and leans forward, as shares of its height.
inline constexpr double surfSkew = 0.22;
inline constexpr double surfLean = 0.6;

/// The banded waves as one complex wave, which sets the shape of the surf.
struct SurfWave {
    double sine = 0;
    double cosine = 0;
    Vec3 sineChange; ///< The derivatives in x, time and z.
    Vec3 cosineChange;
};

/// A second harmonic that sharpens the crests and leans them forward. It only moves the water up and down, so it cannot
/// fold it. `nearness` is to breaking, from 0 to 1.
inline double surfHarmonic(double sine, double cosine, double nearness)
{
    const double rise = surfSkew * (sine * sine - cosine * cosine) - surfLean * nearness * sine * cosine;
    return nearness * rise / std::sqrt(sine * sine + cosine * cosine + 1e-8);
}

/// The derivatives of surfHarmonic in x, time and z.
inline Vec3 surfHarmonicChange(const SurfWave& surf, double nearness, Vec2 nearnessSlope)
{
    const double s = surf.sine;
    const double c = surf.cosine;
    const double perEnvelope = 1 / std::sqrt(s * s + c * c + 1e-8);
    const double skew = surfSkew * nearness;
    const double lean = surfLean * nearness * nearness;
    const double rise = surfHarmonic(s, c, nearness);
    const double bySine = (2 * skew * s - lean * c - rise * s * perEnvelope) * perEnvelope;
    const double byCosine = (-2 * skew * c - lean * s - rise * c * perEnvelope) * perEnvelope;
    const double byNearness = (surfSkew * (s * s - c * c) - 2 * surfLean * nearness * s * c) * perEnvelope;
    return surf.sineChange * bySine + surf.cosineChange * byCosine + withY(nearnessSlope * byNearness, 0);
}

/// Full sideways motion would tear the centre of rings open. A quarter sine is the shortest taper that cannot fold.
inline double ringTaper(double angle)
{
    return std::sin(std::fmin(angle, pi / 2));
}

/// What the derivatives of the rings' sideways motion have beyond those of straight crests, in xx, xz and zz.
inline Vec3 ringSpread(const Wave& wave, Vec2 heading, double radius, double cosine)
{
    const double angle = wave.wavenumber * radius;
    const double perRadius = wave.sway * cosine * ringTaper(angle) / radius;
    const double outward = (angle < pi / 2 ? wave.sway * cosine * wave.wavenumber * std::cos(angle) : 0) - perRadius;
    return {outward * heading.x * heading.x + perRadius, outward * heading.x * heading.z,
            outward * heading.z * heading.z + perRadius};
}

inline void addWave(Motion& motion, SurfWave& surf, const Wave& wave, const ShoreValues& band, Vec2 rest, double time)
{
    const double k = wave.wavenumber;
    const double frequency = wave.frequency;
    const double amplitude = wave.amplitude;
    const bool isRing = wave.shape == WaveShape::Circular;
    Vec2 heading = wave.heading;
    double travelled = dotFlat(heading, rest);
    double sway = wave.sway;
    if (isRing) {
        const Vec2 arm = rest - heading;
        travelled = std::fmax(lengthFlat(arm), 1e-12);
        heading = arm * (1 / travelled);
        sway *= ringTaper(k * travelled);
    }
    const double theta = k * travelled - frequency * time + wave.phase + band.second;
    const double sine = std::sin(theta);
    const double cosine = std::cos(theta);
    double rise = amplitude * sine;
    double risePerTheta = amplitude * cosine;
    if (wave.sharpness != 1) {
        const double base = (1 + sine) / 2;
        const double power = std::pow(base, wave.sharpness - 1);
        rise = 2 * amplitude * (power * base - wave.mean);
        risePerTheta *= wave.sharpness * power;
    }

    const double gain = band.first;
    const Vec2 waveVector = heading * k + band.secondSlope;
    const Vec3 perTheta = withY(heading * (-sway * sine), gain * risePerTheta);
    motion.offset += withY(heading * (sway * cosine), gain * rise);
    motion.tangentX += perTheta * waveVector.x + Vec3{0, rise * band.firstSlope.x, 0};
    motion.tangentZ += perTheta * waveVector.z + Vec3{0, rise * band.firstSlope.z, 0};
    motion.velocity += perTheta * -frequency;
    if (isRing) {
        const Vec3 spread = ringSpread(wave, heading, travelled, cosine);
        motion.tangentX += Vec3{spread.x, 0, spread.y};
        motion.tangentZ += Vec3{spread.y, 0, spread.z};
    }
    if (wave.shoreLayer < firstBandLayer)
        return;
    const double size = gain * amplitude;
    const Vec2 byGain = band.firstSlope * amplitude;
    const Vec3 byTheta = withY(waveVector, -frequency) * size;
    surf.sine += size * sine;
    surf.cosine += size * cosine;
    surf.sineChange += withY(byGain * sine, 0) + byTheta * cosine;
    surf.cosineChange += withY(byGain * cosine, 0) - byTheta * sine;
}

/// Scales the sideways motion, and adds the surf's harmonic and the rise of the mean level on a beach.
inline void addSurfShape(Motion& motion, const SurfWave& surf, const Shore& shore, const ShoreCell& cell)
{
    ShoreValues values;
    readShoreLayer(values, shore, cell, layout::shore::gainLayer);
    const Vec3 swayGain{values.second, 1, values.second};
    const Vec2 sideways = flatPart(motion.offset);
    motion.offset = times(motion.offset, swayGain);
    motion.tangentX = times(motion.tangentX, swayGain) + withY(sideways * values.secondSlope.x, 0);
    motion.tangentZ = times(motion.tangentZ, swayGain) + withY(sideways * values.secondSlope.z, 0);
    motion.velocity = times(motion.velocity, swayGain);

    readShoreLayer(values, shore, cell, layout::shore::surfLayer);
    const Vec3 change = surfHarmonicChange(surf, values.second, values.secondSlope);
    motion.offset.y += surfHarmonic(surf.sine, surf.cosine, values.second) + values.first;
    motion.tangentX.y += change.x + values.firstSlope.x;
    motion.tangentZ.y += change.z + values.firstSlope.z;
    motion.velocity.y += change.y;
}

/// The motion of the water whose rest position is `rest`. Here and in the rest of this folder, water with weather must
/// have been blended for the time.
inline Motion seaMotion(const Water& water, Vec2 rest, double time)
{
    const ShoreCell cell = findShoreCell(water.shore, rest);
    Motion motion;
    motion.tangentX.x = 0; // the identity is added last, so that the shore does not scale it
    motion.tangentZ.z = 0;
    SurfWave surf;
    ShoreValues band;
    int layer = -1;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        if (wave.shoreLayer != layer) {
            layer = wave.shoreLayer;
            readShoreBand(band, water.shore, cell, layer);
        }
        if (wave.shape == WaveShape::Ripple)
            addRipple(motion, wave, band.first, band.firstSlope, rest, time, 0);
        else
            addWave(motion, surf, wave, band, rest, time);
    }
    if (cell.corner >= 0)
        addSurfShape(motion, surf, water.shore, cell);
    motion.tangentX.x += 1;
    motion.tangentZ.z += 1;
    motion.velocity.y += water.rise;
    return motion;
}

} // namespace undine::detail

#endif
