#include "core/waves/Spectrum.h"

#include "core/preset/LayerParams.h"

#include <algorithm>

namespace undine {

Spectrum::Spectrum(const Values& layer) : m_gains(wind::gains.length, 1.0)
{
    const double speed = std::max(layer.number(wind::windSpeed), 1e-3);
    constexpr double windAt19Metres = 1.026; // Pierson and Moskowitz measured there, not at 10 m
    m_peakFrequency = 0.877 * gravity / (windAt19Metres * speed);
    if (layer.text(wind::spectrum) != "pierson-moskowitz") {
        const double developedVariance = m_scale * gravity * gravity / (5 * std::pow(m_peakFrequency, 4));
        const double fetch = std::min(layer.number(wind::fetch) * gravity / (speed * speed), 17000.0);
        m_scale = 0.076 * std::pow(fetch, -0.22);
        m_peakFrequency = 22 * gravity / (speed * std::cbrt(fetch));
        m_peakSharpening = 3.3;
        // The fit keeps growing with fetch, but no sea outgrows the fully developed one.
        m_scale *= std::min(1.0, developedVariance / varianceBetween(peakWavelength() / 256, peakWavelength() * 4));
    }
    if (layer.number(wind::windSpeed) == 0)
        m_scale = 0;
    if (layer.text(wind::spectrum) == "tma")
        m_depth = layer.number(wind::depth);
    m_gains = layer.numbers(wind::gains);

    // The default range holds all but 0.3% of the variance.
    const double peak = peakWavelength();
    double shortest = layer.numberOr(wind::minWavelength, std::max(peak / 80, std::min(0.1, peak / 24)));
    double longest = layer.numberOr(wind::maxWavelength, std::max(2.2 * peak, 2 * shortest));
    if (!layer.has(wind::minWavelength))
        shortest = std::min(shortest, longest / 8);
    if (shortest > longest)
        std::swap(shortest, longest);
    m_range = {std::max(shortest, 0.001), std::max({longest, shortest * 1.05, 0.002})};
}

double Spectrum::peakWavelength() const
{
    return 2 * pi * gravity / (m_peakFrequency * m_peakFrequency);
}

double Spectrum::variancePerOctave(double wavelength) const
{
    const double omega = std::sqrt(2 * pi * gravity / wavelength);
    const double ratio = omega / m_peakFrequency;
    const double width = ratio <= 1 ? 0.07 : 0.09;
    double density = m_scale * gravity * gravity / std::pow(omega, 5) * std::exp(-1.25 / std::pow(ratio, 4)) *
                     std::pow(m_peakSharpening, std::exp(-std::pow((ratio - 1) / width, 2) / 2));
    // Kitaigorodskii's depth factor, in Thompson and Vincent's approximation.
    if (const double shallow = omega * std::sqrt(m_depth / gravity); shallow < 2)
        density *= shallow <= 1 ? shallow * shallow / 2 : 1 - (2 - shallow) * (2 - shallow) / 2;
    return density * omega * std::log(2.0) / 2;
}

double Spectrum::gainAt(double wavelength) const
{
    const double place = std::clamp(std::log2(wavelength / wavelengthOfGain(0)), 0.0, m_gains.size() - 1.0);
    const std::size_t below = std::min(static_cast<std::size_t>(place), m_gains.size() - 2);
    return glm::mix(m_gains[below], m_gains[below + 1], place - below);
}

double Spectrum::varianceBetween(double shortest, double longest) const
{
    const double octaves = std::log2(longest / shortest);
    const int steps = 1 + static_cast<int>(octaves * 24);
    double sum = 0;
    for (int i = 0; i < steps; ++i) {
        const double wavelength = shortest * std::exp2(octaves * (i + 0.5) / steps);
        sum += variancePerOctave(wavelength) * std::pow(gainAt(wavelength), 2);
    }
    return sum * octaves / steps;
}

} // namespace undine
