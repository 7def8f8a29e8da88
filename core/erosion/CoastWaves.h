#pragma once

#include "core/erosion/ErosionGrid.h"
#include "core/shore/Bands.h"

namespace undine {

/// The solved waves that shape a coast.
class CoastWaves {
public:
    /// Solves the sea's strongest bands over these heights. The sea must have a band. Throws Cancelled.
    CoastWaves(const GridFrame& frame, const Grid<float>& heights, const BandedSea& sea, const Progress& progress);

    /// Their height against the open sea's, before they shoal or break.
    const Grid<float>& exposure() const { return m_exposure; }
    /// The drift of sand along a shore that faces `seaward`, toward rightOf(seaward). It is ±0.5 at most on an open
    /// coast. This is the CERC formula, H^(5/2) sin α cos α, whose fall beyond 45° is put off to 57° to keep it stable.
    float driftAt(glm::ivec2 node, glm::vec2 seaward) const;

private:
    /// For each band: its direction, and its share of the drift.
    std::vector<Grid<glm::vec3>> m_bands;
    Grid<float> m_exposure;
};

/// Four times the standard deviation of its banded waves.
double heightOfBands(const BandedSea& sea);

} // namespace undine
