#pragma once

#include "core/terrain/Fit.h"
#include "tests/support/Testing.h"

#include <undine/query.hpp>

#include <complex>

namespace undine {

/// Ground given by a formula, made as an import makes it.
template <typename Height>
Terrain fittedTerrain(const glm::dvec2& size, int samples, int points, const Height& heightAt)
{
    Grid<float> heights{glm::ivec2(samples)};
    heights.region().forEach(
        [&](glm::ivec2 at) { heights[at] = heightAt((glm::dvec2(at) / (samples - 1.0) - 0.5) * size); });
    Progress progress;
    return fitTerrain(heights, size, points, progress);
}

/// A preset with these members over such ground.
template <typename Height>
Preset basin(const QString& members, const glm::dvec2& size, const Height& heightAt)
{
    Preset preset = presetOf(members);
    preset.terrain = fittedTerrain(size, 301, 24, heightAt);
    return preset;
}

inline QString swell(double wavelength, double amplitude, double direction, double steepness = 0)
{
    return QString(R"("layers": [{"wavelength": %1, "amplitude": %2, "direction": %3, "steepness": %4}])")
        .arg(wavelength)
        .arg(amplitude)
        .arg(direction)
        .arg(steepness);
}

/// What a wave gauge records at one place.
struct Gauge {
    /// Over one period of the table's first wave, unless a duration is given.
    Gauge(const Surface& surface, const glm::dvec2& place, std::optional<double> duration = {})
    {
        const double frequency = surface.table.waves.front().frequency;
        const int count = duration ? 600 : 64;
        for (int i = 0; i < count; ++i) {
            const double time = duration.value_or(2 * pi / frequency) * i / count;
            heights.push_back(undine::height(surface.water(), place.x, place.y, time));
            harmonic += heights.back() * std::polar(2.0 / count, frequency * time);
        }
    }

    double highest() const { return *std::max_element(heights.begin(), heights.end()); }
    double lowest() const { return *std::min_element(heights.begin(), heights.end()); }
    double height() const { return highest() - lowest(); }

    std::vector<double> heights;
    std::complex<double> harmonic; ///< Its argument is the phase, less a constant.
};

/// The local wave vector, from the phases at neighbouring gauges.
inline glm::dvec2 measuredWaveVector(const Surface& surface, const glm::dvec2& place, double apart)
{
    const auto along = [&](const glm::dvec2& step) {
        return std::arg(Gauge(surface, place + step).harmonic / Gauge(surface, place - step).harmonic) / (2 * apart);
    };
    return {along({apart, 0}), along({0, apart})};
}

} // namespace undine
