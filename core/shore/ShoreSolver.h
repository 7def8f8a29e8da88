#pragma once

#include "core/base/Progress.h"
#include "core/shore/ShoreField.h"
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

    bool operator==(const ShoreProblem&) const = default;
};

inline constexpr int coarseShoreCells = 96;
/// Fewer bands get a finer grid, for about the same time and memory.
int fullShoreCells(const ShoreProblem& problem);

/// On all cores. Throws Cancelled.
ShorePtr solveShore(const ShoreProblem& problem, int cells, Progress& progress);

} // namespace undine
