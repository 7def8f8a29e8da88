#pragma once

#include "core/flow/Footing.h"
#include "core/preset/Preset.h"

namespace undine {

/// A smooth line through a river's points, with places at most `step` apart.
std::vector<glm::dvec2> courseOfRiver(const std::vector<glm::dvec2>& points, double step);

/// The section of a channel: from 0 on its bed to 1 on its bank. `out` is in half widths from the middle.
double channelRise(double out);

/// The most that a river may lower the ground, in metres.
double deepestCutOf(const Values& one);

/// A rise on a river's course that is too high for it to cut through.
struct Barrier {
    glm::dvec2 place{0};
    double cut = 0;       ///< The depth that it would take.
    glm::dvec2 hollow{0}; ///< The lowest place before it.
    bool canPond = false; ///< Whether the river starts above it, so that a lake could overflow it.
};

/// The heights of a river's bed along its course.
struct RiverProfile {
    struct Station {
        glm::dvec2 place{0};
        Footing footing;
        double bank = 0; ///< The lower one.
        double bed = 0;
    };

    /// `lowWater`: the sea's level at the lowest tide.
    RiverProfile(const Terrain& terrain, const River& one, const std::vector<Values>& lakes, double lowWater);

    std::vector<Station> stations; ///< Those on the terrain, as far as the sea.
    std::optional<Barrier> barrier;
    bool runsUphill = false;
};

} // namespace undine
