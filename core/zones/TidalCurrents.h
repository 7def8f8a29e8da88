#pragma once

#include "core/terrain/CompiledTerrain.h"
#include "core/zones/NodeField.h"

namespace undine {

struct TidalBasins {
    std::shared_ptr<const CompiledTerrain> bed; ///< Null where the tide makes no current.
    double level = 0;                           ///< At half tide.

    bool operator==(const TidalBasins&) const = default;
};

/// The depth-averaged flow that raises all the water over the bed evenly, and enters across the bed's border. Each node
/// has its velocity in x and z for a rise of 1 m/s, and 1 over its depth. Null without a bed. Throws Cancelled.
NodeFieldPtr solveTidalCurrents(const TidalBasins& basins, Progress& progress);

} // namespace undine
