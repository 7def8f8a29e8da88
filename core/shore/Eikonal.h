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

/// The wave at a node of the grid's border, as it comes in from the sea beyond.
struct IncomingWave {
    glm::ivec2 node;
    double shift; ///< S less that of the open sea.
    glm::dvec2 direction;
    double energy; ///< What refraction has left of the open sea's.
};

/// Along the one or two borders through which the band comes in.
std::vector<IncomingWave> incomingWaves(const Seabed& seabed, const Band& band);

/// By fast marching (Sethian 1996), whose order of nodes also serves to carry values along the rays.
Arrivals solveArrivals(const Seabed& seabed, const Band& band);

/// The phase against the same wave in open sea, in radians, carried smoothly over the nodes that are not reached.
Grid<float> phaseShifts(const Seabed& seabed, const Band& band, const Arrivals& arrivals);

} // namespace undine
