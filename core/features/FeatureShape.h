#pragma once

#include "core/features/FeatureCurve.h"

namespace undine {

/// What one feature does to the ground.
class FeatureShape {
public:
    FeatureShape(const Feature& given, double seaLevel);

    const FeatureCurve& curve() const { return m_curve; }
    /// It changes nothing outside this.
    Box bounds() const;
    /// The size of cell that shows its shape.
    double finestCell() const;
    double heightAt(const glm::dvec2& place, double ground) const;
    /// From 0 to 1: how far its own material, such as rock or coral, covers a place.
    double coverAt(const glm::dvec2& place) const;

    /// For a surf break: 1 if the sea is to the right of its line, or else -1.
    double seaSide() const { return m_seaSide; }
    /// For a surf break: the slope of the reef's face.
    static constexpr double reefSlope = 1.0 / 12;

private:
    /// Its cross-section's value at a place.
    double sectionShareAt(const glm::dvec2& place) const;
    double sweptHeightAt(const glm::dvec2& place, double ground) const;
    /// The height of the boulder or coral head that stands at a place, or 0.
    double lumpAt(const glm::dvec2& place) const;
    double surfReefHeightAt(const glm::dvec2& place, double ground) const;

    Feature::Kind m_kind;
    FeatureCurve m_curve;
    double m_seaLevel;
    double m_crest;
    double m_width;
    double m_roughness;
    double m_size;
    double m_density;
    double m_wavelength;
    double m_shelf;
    double m_seaSide = 1;
    unsigned m_seed;
    std::vector<double> m_section;
    std::vector<double> m_depths;
};

/// Through evenly spaced values, for a `share` from 0 to 1. It is smooth, and never overshoots (Steffen 1990).
double monotoneCubic(const std::vector<double>& values, double share);

} // namespace undine
