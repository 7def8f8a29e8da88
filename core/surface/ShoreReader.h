#pragma once

#include "core/surface/Surface.h"

namespace undine {

/// Reads a surface's solved shore at places in the world. With weather it reads the first sea, near its own level.
class ShoreReader {
public:
    /// The surface must have a shore field, which must outlive this.
    explicit ShoreReader(const Surface& surface);

    /// Null where the waves have no bands.
    const Band* strongestBand() const { return m_bands.empty() ? nullptr : &m_bands[m_strongest]; }
    /// As ShoreField::Values::surf has them: white water, the height that the swash wets, and the sea's relative
    /// height.
    glm::vec4 surfAt(const glm::dvec2& place) const;
    /// The strongest band's, in radians. There must be one. Differences on a large level may be out by whole turns.
    double phaseAt(const glm::dvec2& place) const;
    /// The strongest band's, in radians per metre. There must be one.
    glm::dvec2 waveVectorAt(const glm::dvec2& place) const;
    /// The significant height of the banded waves, with their standing patterns.
    double waveHeightAt(const glm::dvec2& place) const;

private:
    detail::ShoreValues bandAt(const glm::dvec2& place, std::size_t band) const;

    const ShoreField& m_shore;
    std::vector<Band> m_bands;
    std::size_t m_strongest = 0;
    int m_field = 0;
};

} // namespace undine
