#pragma once

#include "core/shore/Bands.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

struct ShoreStrengths {
    float refraction = 1;
    float shoaling = 1;
    float shelter = 1;
    float breaking = 1;
    float runUp = 1;

    bool operator==(const ShoreStrengths&) const = default;
};

/// All that a shore field depends on.
struct ShoreProblem {
    std::shared_ptr<const CompiledTerrain> terrain;
    double seaLevel = 0;
    BandedSea sea;
    ShoreStrengths strengths;

    /// Fewer bands get finer grids, for about the same time and memory.
    bool hasFewBands() const { return sea.bands.size() <= 3; }
    bool operator==(const ShoreProblem&) const = default;
};

} // namespace undine
