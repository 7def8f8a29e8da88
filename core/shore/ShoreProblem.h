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
    float reflection = 0;

    bool operator==(const ShoreStrengths&) const = default;
};

/// One sea of a preset with weather. It gets a field at each of its levels.
struct ShoreSea {
    BandedSea sea;
    ShoreStrengths strengths;
    double lowestLevel = 0;
    double levelStep = 1;
    int levelCount = 1;

    bool operator==(const ShoreSea&) const = default;
};

/// Some of a sea's levels, counted from its lowest. By default, none.
struct LevelSpan {
    int first = std::numeric_limits<int>::max();
    int last = -1;

    int count() const { return last < 0 ? 0 : last - first + 1; }
    bool contains(int level) const { return level >= first && level <= last; }
    void add(const LevelSpan& other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
    bool operator==(const LevelSpan&) const = default;
};

/// What the fields of a stack agree on, so that they have the same grids.
struct ShoreRoom {
    double margin = 0;
    double rim = 0;
    bool hasFewBands = true;
    int fieldCount = 1;

    bool operator==(const ShoreRoom&) const = default;
};

/// All that a shore field depends on.
struct ShoreProblem {
    std::shared_ptr<const CompiledTerrain> terrain;
    double seaLevel = 0;
    BandedSea sea;
    ShoreStrengths strengths;
    /// If there are any, the result is a stack of fields, and the three above do not count.
    std::vector<ShoreSea> seas{};
    std::optional<ShoreRoom> room{}; ///< Set for one field of a stack.
    /// One for each of `seas`, if the stack is to have only those fields. They lie on the whole stack's grid.
    std::vector<LevelSpan> neededLevels{};

    /// Fewer bands get finer grids, for about the same time and memory.
    bool hasFewBands() const { return room ? room->hasFewBands : sea.bands.size() <= 3; }
    bool operator==(const ShoreProblem&) const = default;
};

} // namespace undine
