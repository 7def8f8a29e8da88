#include "core/flow/Descent.h"

#include <queue>
#include <span>

namespace undine {

Descent::Descent(const FlowBed& bed, const glm::dvec2& point, const FlowProblem* problem, const Progress& progress)
{
    if (!bed.covers(point))
        return;
    // Of equal heights, the first found comes first.
    using Candidate = std::tuple<float, int, int, int, int>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> front;
    SparseGrid<bool> isFound(bed.tiles());
    int foundCount = 0;
    const auto find = [&](glm::ivec2 corner) {
        if (bool* mark = isFound.reach(corner); mark && !std::exchange(*mark, true))
            front.emplace(bed.heightOfCorner(corner), ++foundCount, corner.x, corner.y, std::ssize(m_steps) - 1);
    };
    const auto isWalled = [&](glm::ivec2 corner) { return problem && problem->isWalled(bed.placeOfCorner(corner)); };
    const bool endsInSea = problem || !bed.isLandlocked();
    for (find(bed.cornerNear(point)); !front.empty();) {
        const auto [height, order, x, z, from] = front.top();
        front.pop();
        m_steps.push_back({{x, z}, height, height, from});
        const glm::dvec2 place = bed.placeOfCorner({x, z});
        if ((!bed.covers(place) && !isWalled({x, z})) || (endsInSea && height < bed.seaLevel() && bed.isSea(place)))
            break;
        for (const glm::ivec2 step : ringSteps) {
            if (!isWalled(glm::ivec2(x, z) + step))
                find(glm::ivec2(x, z) + step);
        }
        if (m_steps.size() % 4096 == 0)
            progress.throwIfCancelled();
    }
    for (std::size_t i = m_steps.size() - 1; i-- > 0;)
        m_steps[i].filled = std::max(m_steps[i].height, m_steps[i + 1].filled);
}

std::size_t Descent::spillAfter(std::size_t step) const
{
    while (m_steps[step].height < m_steps[step].filled)
        ++step;
    return step;
}

std::vector<Descent::Step> Descent::route() const
{
    std::vector<Step> route;
    for (int step = static_cast<int>(m_steps.size()) - 1; step >= 0; step = m_steps[step].from)
        route.push_back(m_steps[step]);
    std::ranges::reverse(route);
    return route;
}

Hollow::Hollow(const FlowBed& bed, const glm::dvec2& point, double wanted, double seaReach, const Progress& progress)
{
    const Descent descent(bed, point, nullptr, progress);
    const std::vector<Descent::Step>& steps = descent.steps();
    // A point on a slope means the hollow below it, and not a puddle on the way there.
    const double leastDepth = std::min(0.2, 0.1 * bed.cell());
    const auto inside =
        std::ranges::find_if(steps, [&](const auto& step) { return step.filled - step.height > leastDepth; });
    if (inside == steps.end())
        return;
    const auto first = std::ranges::find(steps, inside->filled, &Descent::Step::filled);
    const auto end = steps.begin() + static_cast<std::ptrdiff_t>(descent.spillAfter(inside - steps.begin()));
    const auto lowest = std::ranges::min_element(first, end, {}, &Descent::Step::height);
    bottom = atHeight(bed.placeOfCorner(lowest->corner), lowest->height);
    spill = atHeight(bed.placeOfCorner(end->corner), end->height);
    level = std::min(wanted, spill.y);

    // Below a saddle the hollow has parts, and the lake is the one that the drop reaches first.
    SparseGrid<bool> isUnder(bed.tiles());
    for (const Descent::Step& step : std::span(first, end))
        *isUnder.reach(step.corner) = step.height < level;
    const auto take = [&](glm::ivec2 corner) {
        if (bool* mark = isUnder.find(corner); mark && std::exchange(*mark, false))
            corners.push_back(corner);
    };
    if (const auto seed = std::ranges::find_if(first, end, [&](const auto& step) { return step.height < level; });
        seed != end)
        take(seed->corner);
    for (std::size_t i = 0; i < corners.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        for (const glm::ivec2 step : ringSteps)
            take(corners[i] + step);
    }
    for (const Descent::Step& step : std::span(first, end)) {
        if (step.height < seaReach && (step.height >= level || *isUnder.find(step.corner)))
            dryCorners.push_back(step.corner);
    }
}

} // namespace undine
