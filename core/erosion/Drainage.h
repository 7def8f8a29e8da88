#pragma once

#include "core/erosion/ErosionGrid.h"

namespace undine {

/// Where the rain runs: from each node of land to one neighbour, down to the sea, a lake or the grid's border.
struct Drainage {
    /// Depressions are crossed by Priority-Flood (Barnes, Lehman and Mulla 2014). With a `seed`, a node may choose a
    /// way that is nearly the steepest, so that valleys do not follow the grid (Fairfield and Leymarie 1991).
    Drainage(const Grid<float>& heights, const Grid<unsigned char>& lakes, std::optional<std::uint64_t> seed = {});

    /// The nodes that drain, each after the one that it drains to. Outlets are not among them.
    std::vector<glm::ivec2> order;
    /// The ground with its depressions filled.
    Grid<float> filled;
    /// An outlet is its own.
    Grid<glm::ivec2> receivers;
    /// In cells, with the node's own.
    Grid<float> areas;
};

} // namespace undine
