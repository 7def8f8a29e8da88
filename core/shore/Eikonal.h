#pragma once

#include "core/shore/Bands.h"
#include "core/shore/Seabed.h"

namespace undine {

/// Where a band's crests are: the solution of |∇S| = k / k0, which goes round the land.
struct Arrivals {
    /// S, in metres of deep water. Infinite on land and where the sea does not reach.
    Grid<double> distances;
    /// The nodes that are reached, earliest first.
    std::vector<glm::ivec2> order;

    /// The value that comes to a node along its ray, from the neighbours that were reached before it.
    float upstream(const Grid<float>& values, glm::ivec2 node, float fromOpenSea) const;
};

inline constexpr float endlessFetch = 1e9F;

/// The wave at a node of the grid's border, as it comes in from the sea beyond.
struct IncomingWave {
    glm::ivec2 node;
    double shift; ///< S less that of the open sea.
    glm::dvec2 direction;
    double spread = 1; ///< What refraction beyond the widest grid has left of the energy.
    double energy = 1; ///< What a coarser grid has left of it.
    double fetch = endlessFetch;
    double lag = 0;      ///< Radians by which diffraction has moved its phase from the shift's.
    double unbroken = 1; ///< The share of its height that breaking has left.
    bool leads = true;   ///< Whether its crests come in here, and do not leave.

    bool operator==(const IncomingWave&) const = default;
};

/// Along the one or two borders through which the band comes in.
std::vector<IncomingWave> incomingWaves(const Seabed& seabed, const Band& band);

/// By fast marching (Sethian 1996), whose order of nodes also serves to carry values along the rays.
Arrivals solveArrivals(const Seabed& seabed, const Band& band, const std::vector<IncomingWave>& incoming);

/// The phase against the same wave in open sea, in radians, carried smoothly over the nodes that are not reached.
Grid<float> phaseShifts(const Seabed& seabed, const Band& band, const Arrivals& arrivals);

} // namespace undine
