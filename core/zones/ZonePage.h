#pragma once

#include "core/base/Grid.h"
#include "core/zones/NodeField.h"
#include "core/zones/ZoneShape.h"

#include <glm/gtc/type_precision.hpp>

namespace undine {

/// All that the zone map of one water is made from.
struct ZoneSources {
    std::vector<ZoneShape> shapes;
    NodeFieldPtr steering; ///< As steerCurrents gives it, or null.
    NodeFieldPtr tide;     ///< As solveTidalCurrents gives it, or null.
    /// The fastest rise times the preset's scale for the current, and the amplitude.
    glm::dvec2 tideScales{0};
};

/// One square of the map that undine::detail::ZoneMap describes.
struct ZonePage {
    int level = 0;
    std::vector<unsigned> kinds; ///< Of its layers, from the highest.
    std::vector<glm::u8vec4> texels;
    float greatestGain = 1;

    int cells() const { return 1 << level; }
    /// Makes the side that faces `toward` straight between the nodes of a coarser neighbour, so that no seam shows.
    void joinTo(glm::ivec2 toward, int coarserLevel);
};

/// With the fewest cells and layers that show it. It has no layers where nothing acts. `fieldCell` is the finest
/// spacing of the solved currents there.
ZonePage bakeZonePage(const ZoneSources& sources, const Area& square, double leastCell, double fieldCell);

} // namespace undine
