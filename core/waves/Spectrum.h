#pragma once

#include "core/param/Param.h"

namespace undine {

/// The frequency spectrum of a wind layer: Pierson and Moskowitz 1964, Hasselmann et al. 1973 (JONSWAP), and Bouws et
/// al. 1985 (TMA).
class Spectrum {
public:
    explicit Spectrum(const Values& layer);

    double peakWavelength() const;
    /// The wavelengths that the layer covers.
    Range range() const { return m_range; }
    /// The variance of height for each octave of wavelength, at one wavelength, before the octave gains.
    double variancePerOctave(double wavelength) const;
    double gainAt(double wavelength) const;
    /// With the gains.
    double varianceBetween(double shortest, double longest) const;

    static double wavelengthOfGain(int index) { return std::ldexp(0.25, index); }

private:
    double m_scale = 0.0081; ///< Phillips's constant.
    double m_peakFrequency = 1;
    double m_peakSharpening = 1;
    double m_depth = infinity;
    std::vector<double> m_gains;
    Range m_range;
};

/// The Beaufort scale, by the World Meteorological Organization's formula.
inline double windSpeedOfBeaufort(double force)
{
    return 0.836 * std::pow(force, 1.5);
}

inline double beaufortOfWindSpeed(double speed)
{
    return std::pow(speed / 0.836, 1 / 1.5);
}

} // namespace undine
