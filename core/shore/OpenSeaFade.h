#pragma once

#include "core/shore/ShoreGrid.h"

namespace undine {

/// Brings the waves back to the open sea's over the margin.
class OpenSeaFade {
public:
    OpenSeaFade(const ShoreProblem& problem, const ShoreExtent& extent, const ShoreGrid& widest);

    void applyTo(ShoreField::Values& values) const;

private:
    /// What shallows all round the terrain add to a band's phase, and the margin would otherwise have to take back.
    struct Delay {
        glm::dvec2 perMetre{0};
        double wholeTurns = 0; ///< In radians.
    };

    /// How far a place is past the terrain, along each axis. It sets in gently, so that crests widen and do not kink.
    glm::dvec2 excessAt(const glm::dvec2& place) const;

    const ShoreExtent& m_extent;
    std::vector<Delay> m_delays;
};

} // namespace undine
