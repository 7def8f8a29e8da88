#pragma once

#include "core/shore/ShoreGrid.h"

namespace undine {

/// A square of finer cells, where the grids above it miss the shape of the bed.
struct PatchSite {
    static constexpr int cells = 192;

    int level = 1;
    GridFrame frame;

    /// How much its solution counts at a place: 1 in its middle, and nothing near its border, where it only follows.
    float weightAt(const glm::dvec2& place) const;
    bool overlaps(const GridFrame& other) const;
    bool operator==(const PatchSite&) const = default;
};

/// From coarse to fine. Where two of a level overlap, the later one matters more.
std::vector<PatchSite> planPatches(const ShoreProblem& problem, const ShoreExtent& extent);

/// A solved patch, with all that it was solved from.
struct ShorePatch {
    struct Given {
        PatchSite site;
        BandedSea sea;
        ShoreStrengths strengths;
        bool isLandlocked = false;
        std::vector<float> depths;
        std::vector<glm::ivec2> openings;
        Inflow inflow;

        bool operator==(const Given&) const = default;
    };

    Given given;
    ShoreGrid grid;
};

using ShorePatches = std::vector<std::shared_ptr<const ShorePatch>>;

/// Fills in `openings` and `inflow` from the grids above. They are rounded, so that a distant edit leaves them equal.
void takeBorder(ShorePatch::Given& given, const ShoreGrid& widest, const ShorePatches& coarser);

} // namespace undine
