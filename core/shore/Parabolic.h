#pragma once

#include "core/shore/Eikonal.h"

namespace undine {

/// How a band's energy is spread by refraction and diffraction, on the seabed's grid.
struct Spreading {
    /// Against the open sea, without shoaling.
    Grid<float> energy;
    /// The stretch of water back to the nearest land upwind; huge where there is none.
    Grid<float> fetch;
    /// As a cosine and a sine, against the open sea. Empty where the march has stood a longer wave in for the band.
    Grid<glm::vec2> phases;
};

/// Marches the wide-angle parabolic form of the mild-slope equation (Radder 1979; Kirby 1986) along the band's heading.
/// Land absorbs. `mostSteps` limits the cost: a wave too short for that is given the diffraction of a longer one.
Spreading marchEnergy(const Seabed& seabed, const Band& band, const std::vector<IncomingWave>& incoming,
                      double refraction, int mostSteps);

} // namespace undine
