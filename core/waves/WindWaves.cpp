#include "core/waves/WindWaves.h"

#include "core/base/Random.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/waves/Spectrum.h"

#include <algorithm>

namespace undine {
namespace {

struct WindCandidate {
    double rank;
    double wavelength;
    double stray; ///< From the wind's direction, in standard deviations.
    double phase;
};

/// The seed alone fixes an endless list of waves in every octave. The other parameters only choose how far down each
/// list to go and how high the waves are, which is why no slider reshuffles the sea.
std::vector<WindCandidate> chooseWindWaves(const Spectrum& spectrum, std::size_t count, std::uint64_t seed)
{
    const Range range = spectrum.range();
    const double peak = std::clamp(spectrum.peakWavelength(), range.low, range.high);
    const int firstOctave = static_cast<int>(std::floor(std::log2(range.low)));
    const int lastOctave = static_cast<int>(std::floor(std::log2(range.high)));
    const int listLength = static_cast<int>(4 + 2 * count / std::min(1.0, std::log2(range.high / range.low)));
    std::vector<WindCandidate> candidates;
    for (int octave = firstOctave; octave <= lastOctave; ++octave) {
        const std::uint64_t stream = 4 * static_cast<std::uint64_t>(octave + 100);
        for (int n = 0; n < listLength; ++n) {
            // Steps of irrational length spread the waves evenly however many are taken.
            const double jitter = 0.4 * randomUnit(seed, n + 1, stream) / (n + 1);
            const double wavelength =
                std::exp2(octave + glm::fract(randomUnit(seed, 0, stream) + n * 0.6180339887498949 + jitter));
            if (wavelength < range.low || wavelength > range.high)
                continue;
            const double quantile = glm::fract(randomUnit(seed, 0, stream + 1) + n * 0.4142135623730951);
            // The waves near the peak carry the shape of the sea, so they are given more of the count.
            const double crowding = 1 + 0.3 * std::abs(std::log2(wavelength / peak));
            // The quantile of a triangular distribution of unit variance.
            const double stray =
                std::sqrt(6.0) * std::copysign(1 - std::sqrt(1 - std::abs(2 * quantile - 1)), quantile - 0.5);
            candidates.push_back({(n + 0.5) * crowding, wavelength, stray, 2 * pi * randomUnit(seed, n, stream + 2)});
        }
    }
    std::stable_sort(candidates.begin(), candidates.end(), [](auto& a, auto& b) { return a.rank < b.rank; });
    candidates.resize(std::min(count, candidates.size()));
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](auto& a, auto& b) { return a.wavelength > b.wavelength; });
    return candidates;
}

} // namespace

std::vector<Wave> windWaves(const Values& layer)
{
    const Spectrum spectrum(layer);
    const auto chosen = chooseWindWaves(spectrum, layer.integer(wind::count), layer.integer(layer::seed));
    std::vector<Wave> waves;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        // Each wave carries all the variance between it and its neighbours, so the total does not depend on the count.
        const double wavelength = chosen[i].wavelength;
        const double longest = i == 0 ? spectrum.range().high : std::sqrt(wavelength * chosen[i - 1].wavelength);
        const double shortest =
            i + 1 == chosen.size() ? spectrum.range().low : std::sqrt(wavelength * chosen[i + 1].wavelength);
        const double shortness = std::clamp(std::log2(spectrum.peakWavelength() / wavelength) - 1.5, 0.0, 3.0);
        const double stray = chosen[i].stray * layer.number(wind::spread) * (1 + 0.17 * shortness);
        Wave wave = deepWaterWave(wavelength, layer.number(layer::direction) + stray, chosen[i].phase);
        wave.amplitude = std::sqrt(2 * spectrum.varianceBetween(shortest, longest));
        // The steepness that may be spent is shared, and it shows most in the long waves.
        wave.sway = wave.amplitude * std::exp2(-0.55 * shortness);
        waves.push_back(wave);
    }
    const double steepness = combinedSteepness(waves);
    const double scale =
        layer.number(wind::choppiness) * std::min(mostSwayPerAmplitude, 0.94 / std::max(steepness, 1e-9));
    for (Wave& wave : waves)
        wave.sway *= scale;
    return waves;
}

Wind windOf(const Values& layer)
{
    const Spectrum spectrum(layer);
    const double shortest = spectrum.range().low;
    return {layer.number(wind::windSpeed), headingOf(layer.number(layer::direction)), spectrum.peakWavelength(),
            shortest,
            spectrum.variancePerOctave(shortest) * std::pow(spectrum.gainAt(shortest) * 2 * pi / shortest, 2)};
}

std::vector<Layer> splitIntoLayers(const Layer& layer)
{
    std::vector<Layer> layers;
    for (const Wave& wave : wavesOf(layer)) {
        Layer& part = layers.emplace_back(wave.sway > 0 ? "gerstner" : "sine");
        const auto set = [&](const Param& param, double value) { part.values.set(param, roundSignificant(value, 9)); };
        set(layer::wavelength, wavelengthOf(wave));
        set(layer::amplitude, wave.amplitude);
        set(layer::direction, degreesOf({wave.heading.x, wave.heading.z}));
        set(layer::phase, glm::degrees(wave.phase));
        if (wave.sway > 0)
            set(layer::steepness, wave.sway * wave.wavenumber);
        if (std::abs(wave.frequency - std::sqrt(gravity * wave.wavenumber)) > 1e-9)
            set(layer::speed, wave.frequency / wave.wavenumber);
        for (const Param* kept : {&layer::muted, &layer::solo})
            part.values.set(*kept, layer.values.get(*kept));
    }
    return layers;
}

} // namespace undine
