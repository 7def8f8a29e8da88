#pragma once

#include "core/preset/Preset.h"

#include <undine/water.hpp>

namespace undine {

/// The most that waves may squeeze the surface; at 1 a crest would fold.
inline constexpr double steepnessLimit = 0.95;

/// How a wave answers to the seabed.
enum class ShoreRole {
    Local, ///< Only fades in the shallows: rings, noise and the short waves of a wind sea.
    Swell, ///< Comes from the open sea.
    Wind,  ///< Comes from the open sea, and grows again behind land.
};

/// The wind layer that roughens the sea most.
struct Wind {
    double speed = 0;
    glm::dvec2 heading{1, 0};
    double peakWavelength = 0; ///< 0 where there is no such layer.
    double shortestWavelength = 0;
    double lastSlopeVariance = 0; ///< For each octave, at that wavelength.
};

struct WaveTable {
    /// Plain waves first and then the others. Within those, by shore layer, by group, and from long to short.
    std::vector<Wave> waves;
    /// The index of the layer that each wave came from.
    std::vector<int> layerOf;
    std::vector<ShoreRole> roleOf;
    /// Below 1 where the steepnesses were scaled down to the limit.
    double steepnessScale = 1;
    /// How many waves did not fit.
    int dropped = 0;
    /// Of all the waves together, before their peaks were raised.
    double steepness = 0;
    Wind wind;
};

WaveTable compileWaves(const Preset& preset);
void sortForShaders(WaveTable& table);

/// The waves of one layer, before any limit.
std::vector<Wave> wavesOf(const Layer& layer);

/// The largest eigenvalue of the sum of steepness · d dᵀ. A circular wave counts in every direction.
double combinedSteepness(const std::vector<Wave>& waves);

/// The mean square slope that a wave adds to the sea.
double slopeVarianceOf(const Wave& wave);

/// Four times the standard deviation of the surface.
double significantHeight(const std::vector<Wave>& waves);

/// How far the surface strays from its level, in practice.
double usualReach(const std::vector<Wave>& waves, const Shore& shore);

/// A straight wave that travels as in deep water. `direction` is in degrees.
inline Wave deepWaterWave(double wavelength, double direction, double phase)
{
    const double k = 2 * pi / wavelength;
    const glm::dvec2 heading = headingOf(direction);
    return {.heading = {heading.x, heading.y}, .wavenumber = k, .frequency = std::sqrt(gravity * k), .phase = phase};
}

/// A ripple is brief and small in area, so it counts for nothing in the state of the sea.
inline double lastingAmplitude(const Wave& wave)
{
    return wave.shape == WaveShape::Ripple ? 0 : wave.amplitude;
}

inline double wavelengthOf(const Wave& wave)
{
    return 2 * pi / wave.wavenumber;
}

} // namespace undine
