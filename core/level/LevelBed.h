#pragma once

#include "core/level/LevelSurvey.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// How far below sea level the floor is, unless the preset says.
inline constexpr double usualFloorDepth = 10;

/// All that decides the bed under a level's water.
struct BedProblem {
    LevelGroundPtr level;
    std::shared_ptr<const CompiledTerrain> terrain; ///< May be null.
    double seaLevel = 0;
    double lowestWater = 0; ///< At low tide, in any state.
    double floor = 0;
    bool coversLand = false; ///< Lakes and rivers need the ground inland too.

    /// Whether the level meets the water in the same way.
    bool hasSameWaterline(const BedProblem& other) const
    {
        return level->isOf(other.level->level(), other.level->patterns()) && seaLevel == other.seaLevel;
    }
    bool operator==(const BedProblem& other) const
    {
        return hasSameWaterline(other) && terrain == other.terrain && lowestWater == other.lowestWater &&
               floor == other.floor && coversLand == other.coversLand;
    }
};

/// The level's ground, the terrain and the invented seabed as one height field.
class LevelBed {
public:
    /// `previous` may be null, and only saves time. Throws Cancelled.
    LevelBed(BedProblem problem, const LevelBed* previous, Progress& progress);

    const BedProblem& problem() const { return m_problem; }
    const std::shared_ptr<const CompiledTerrain>& heights() const { return m_heights; }
    const GridFrame& frame() const { return m_survey->frame; }
    /// Round the coast that the level has.
    const Box& coast() const { return m_waterline->coast; }
    /// Whether any of the level passes through the water's surface.
    bool hasCoast() const { return !m_waterline->segments.empty(); }
    /// Exact where the level or the terrain has ground, and also beyond the frame.
    double groundAt(const glm::dvec2& place) const;
    /// Says how much of the seabed is invented. Empty if none is.
    QString inventionNote() const;
    /// A level net under the coast, at the floor's height, to sculpt from.
    Terrain blankTerrain() const;

private:
    void survey(const LevelBed* previous, Progress& progress);
    /// Never so high that it could fall dry.
    double floor() const;

    BedProblem m_problem;
    std::shared_ptr<const Waterline> m_waterline;
    std::shared_ptr<const LevelSurvey> m_survey;
    std::shared_ptr<const CompiledTerrain> m_heights;
    double m_inventedShare = 0;
};

using LevelBedPtr = std::shared_ptr<const LevelBed>;

} // namespace undine
