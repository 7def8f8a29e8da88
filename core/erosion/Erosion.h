#pragma once

#include "core/erosion/SeaErosion.h"
#include "core/preset/Preset.h"
#include "core/sculpt/Templates.h"

namespace undine {

struct ErosionOptions {
    double waves = 1; ///< 1 is a mature landscape.
    double rain = 1;
    unsigned seed = 1;
    /// A terrain with a coarser detail map, or none, gets one with about this many cells a side.
    int cells = 512;
    /// From 0 to 1: how far a place may change, apart from the mask. Empty for everywhere.
    std::function<double(const glm::dvec2&)> reach{};
    /// Gets the terrain as it is so far, a few times a second, on the task's thread. May be empty.
    std::function<void(const Terrain&)> showSoFar{};
};

/// Erodes the preset's terrain, which it must have. Its features and its mask are not eroded, and its waves go round
/// them. The result does not depend on the number of cores. Throws Cancelled.
SeaErosionReport erode(Preset& preset, const ErosionOptions& options, Progress& progress);

/// The preset's terrain, with its features, on the nodes of its detail map or of one with about `cells` cells a side.
ErosionGrid erosionGridOf(const Preset& preset, int cells);

/// A template's terrain, eroded by `amount` times what suits it. Throws Cancelled.
Terrain makeErodedTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel, double amount,
                          Progress& progress);

} // namespace undine
