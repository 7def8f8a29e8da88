#pragma once

#include "core/erosion/ErosionGrid.h"

namespace undine {

/// The shoreline of a grid of heights, as each node sees it.
struct CoastSurvey {
    explicit CoastSurvey(const Grid<float>& heights);

    bool hasCoast = false;
    /// The nearest wet node that has a dry neighbour.
    Grid<glm::ivec2> nearestShore;
    /// The distance from the shoreline in cells, which is negative at sea. It is smoothed.
    Grid<float> inland;
    /// The share of water in the neighbourhood, less what is usual on this coast: positive off a headland, and negative
    /// in a bay.
    Grid<float> prominence;
};

} // namespace undine
