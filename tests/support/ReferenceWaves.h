#pragma once

#include "tests/support/Testing.h"

namespace undine {

/// The wave formulas as the manual gives them, written without the runtime's code. Derivatives are differences.
class ReferenceWaves {
public:
    struct Term {
        bool gerstner = true;
        double wavelength = 10;
        double amplitude = 0.5;
        double direction = 0;
        double shape = 0.5; ///< Steepness or sharpness.
        double phase = 0;
        std::optional<glm::dvec2> center{};
    };

    explicit ReferenceWaves(std::vector<Term> terms);
    /// `count` waves of every kind, whose steepnesses sum to `steepness`.
    static ReferenceWaves mixed(int count, double steepness, std::uint64_t seed);
    /// Gerstner waves along one line whose crests meet at the origin at time 0, at the steepness limit.
    static ReferenceWaves nearlyFolding();

    SurfacePtr surface() const;
    glm::dvec3 position(const glm::dvec2& rest, double time) const;
    glm::dvec3 normal(const glm::dvec2& rest, double time) const;
    glm::dvec3 velocity(const glm::dvec2& rest, double time) const;

private:
    std::vector<Term> m_terms;
    std::vector<double> m_means;
};

} // namespace undine
