// The wave table and the surface that it defines. shaders/surface/waves.glsl is the same for the GPU.
#pragma once

#include "vec.hpp"

#include <cstddef>

namespace undine {

enum class WaveShape { Directional, Circular };

/// One row of the wave table.
struct Wave {
    WaveShape shape = WaveShape::Directional;
    Vec2 heading{1, 0};    ///< The unit direction of travel, or the centre of a circular wave.
    double wavenumber = 1; ///< Radians per metre.
    double frequency = 0;  ///< Radians per second.
    double phase = 0;      ///< Radians.
    double amplitude = 0;  ///< Half the height from trough to crest.
    double sway = 0;       ///< The amplitude of the sideways motion.
    double sharpness = 1;
    double mean = 0.5; ///< The mean of ((1 + sin) / 2)^sharpness.
};

/// A view of a preset's water. It owns nothing.
struct Water {
    const Wave* waves = nullptr;
    std::size_t waveCount = 0;
    double seaLevel = 0;
};

/// What the waves do to the water that rests at one point.
struct Motion {
    Vec3 offset;
    Vec3 tangentX{1, 0, 0}; ///< The derivatives of the moved point by the rest position.
    Vec3 tangentZ{0, 0, 1};
    Vec3 velocity;
};

namespace detail {

inline void addWave(Motion& motion, const Wave& wave, Vec2 rest, double time)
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

    const double theta = k * travelled - wave.frequency * time + wave.phase;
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

    const double shift = wave.sway * taper * cosine;
    const double stretchAlong = wave.sway * (taperSlope * cosine - taper * k * sine);
    const double stretchAcross = wave.sway * taperPerRadius * cosine;
    const double stretch = stretchAlong - stretchAcross;
    const Vec3 along{stretch * d.x, k * risePerTheta, stretch * d.z};
    const double shiftPerTheta = -wave.sway * taper * sine;

    motion.offset += {shift * d.x, rise, shift * d.z};
    motion.tangentX += along * d.x + Vec3{stretchAcross, 0, 0};
    motion.tangentZ += along * d.z + Vec3{0, 0, stretchAcross};
    motion.velocity += Vec3{shiftPerTheta * d.x, risePerTheta, shiftPerTheta * d.z} * -wave.frequency;
}

} // namespace detail

/// The motion of the water whose rest position is `rest`. For the water above a world point, see query.hpp.
inline Motion motionAt(const Water& water, Vec2 rest, double time)
{
    Motion motion;
    for (std::size_t i = 0; i < water.waveCount; ++i)
        detail::addWave(motion, water.waves[i], rest, time);
    return motion;
}

/// The surface stays within this distance of sea level.
inline double verticalReach(const Water& water)
{
    double reach = 0;
    for (std::size_t i = 0; i < water.waveCount; ++i)
        reach += 2 * water.waves[i].amplitude * (1 - water.waves[i].mean);
    return reach;
}

} // namespace undine
