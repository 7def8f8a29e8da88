#pragma once

#include "core/level/NodeRoles.h"

namespace undine {

/// What a vertical line finds in a level.
struct WaterColumn {
    /// The bed under the water, or the top of what stands there.
    double height;
    /// How far down what stands there reaches. For a bed, its height.
    double foot;
};

/// A level with the user's roles for its nodes. It tells ground from what hangs over the water.
class LevelGround {
public:
    LevelGround(LevelPtr level, NodePatterns patterns);

    const Level& level() const { return *m_level; }
    const NodePatterns& patterns() const { return m_patterns; }
    /// For each instance, whether it is not ignored.
    const std::vector<bool>& drawn() const { return m_drawn; }
    /// For each instance, whether the water can feel it.
    const std::vector<bool>& solid() const { return m_solid; }

    bool isOf(const Level& level, const NodePatterns& patterns) const
    {
        return m_level->fingerprint() == level.fingerprint() && m_patterns == patterns;
    }

    /// For water at this height. Nothing where the level has no ground.
    std::optional<WaterColumn> columnAt(const glm::dvec2& place, double waterLevel) const;

private:
    LevelPtr m_level;
    NodePatterns m_patterns;
    std::vector<bool> m_drawn;
    std::vector<bool> m_solid;
    std::vector<bool> m_forced;
};

using LevelGroundPtr = std::shared_ptr<const LevelGround>;

} // namespace undine
