#pragma once

#include "core/flow/FlowBed.h"
#include "core/flow/FlowProblem.h"

namespace undine {

/// The way of a drop from a point to the sea or the terrain's edge, if it fills each hollow that it meets. It always
/// takes the lowest ground beside what it has covered, as a priority flood does (Barnes, Lehman and Mulla 2014).
class Descent {
public:
    struct Step {
        glm::ivec2 corner{0};
        float height = 0;
        float filled = 0; ///< The level that the water must reach there to get on.
        int from = -1;    ///< The step that found it.
    };

    /// The water of one of the springs of `problem` keeps within its walls. Without one, the water is still, and a sea
    /// that land encloses is a hollow like any other. Throws Cancelled.
    Descent(const FlowBed& bed, const glm::dvec2& point, const FlowProblem* problem, const Progress& progress);

    /// Empty for a point off the terrain.
    const std::vector<Step>& steps() const { return m_steps; }
    /// The step at which the water leaves the hollow that a step is in.
    std::size_t spillAfter(std::size_t step) const;
    /// The steps that lead from the point to the end, without those that only fill hollows.
    std::vector<Step> route() const;

private:
    std::vector<Step> m_steps;
};

/// The water that rests in the hollow about a point.
struct Hollow {
    /// `wanted`: the level, if that is below the spill point. `seaReach`: how high the sea might be taken to flood it.
    Hollow(const FlowBed& bed, const glm::dvec2& point, double wanted, double seaReach, const Progress& progress);

    bool exists() const { return spill.y > bottom.y; }

    glm::dvec3 bottom{0};
    glm::dvec3 spill{0};
    double level = 0;
    std::vector<glm::ivec2> corners;    ///< Those under the water.
    std::vector<glm::ivec2> dryCorners; ///< Those out of the water, but within the sea's reach.
};

} // namespace undine
