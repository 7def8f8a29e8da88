#pragma once

#include "core/surface/Surface.h"

namespace undine {

/// The ground and the waves along a straight line.
struct CoastSection {
    struct Station {
        double distance = 0; ///< From the start of the line.
        double ground = 0;
        double waveHeight = 0; ///< From trough to crest. 0 on land.
        double whiteWater = 0;
    };

    /// The surface must have a bed.
    CoastSection(const Surface& surface, const glm::dvec2& from, const glm::dvec2& to, int count);

    std::vector<Station> stations;
    Range tide; ///< The lowest and highest levels of the sea.
    /// The stations at which waves begin to break.
    std::vector<std::size_t> breakPoints;
};

} // namespace undine
