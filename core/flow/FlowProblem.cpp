#include "core/flow/FlowProblem.h"

#include "core/flow/SparseGrid.h"

namespace undine {

bool FlowProblem::isWalled(const glm::dvec2& place) const
{
    if (terrain->covers(place))
        return false;
    const glm::dvec2 size = terrain->field().frame().high - terrain->field().frame().low;
    return std::ranges::any_of(springs, [&](const Spring& spring) {
        // A natural channel is about 4 √Q metres wide (Leopold and Maddock 1953), and a spring's disc is smaller.
        const double width = std::max(4 * std::sqrt(spring.discharge), 3.4 * spring.radius);
        // Most of the edge must stay open, however large the spring is.
        const double nearby = std::min(2 * width, 0.06 * std::max(size.x, size.y));
        const auto isOffTerrain = [&](glm::ivec2 step) {
            return !terrain->covers(spring.point + nearby * glm::dvec2(step));
        };
        return glm::distance(place, spring.point) < 3 * nearby && std::ranges::any_of(sideSteps, isOffTerrain);
    });
}

} // namespace undine
