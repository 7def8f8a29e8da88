#include "core/flow/EdgeExits.h"

namespace undine {
namespace {

/// Gives `label` to the cells that are joined to `start`, of those that have none and for which `holds` is true.
template <typename Holds>
std::vector<glm::ivec2> labelJoined(SparseGrid<int>& labels, glm::ivec2 start, int label, const Holds& holds)
{
    const auto claim = [&](glm::ivec2 cell) {
        int* own = holds(cell) ? labels.reach(cell) : nullptr;
        if (!own || *own != 0)
            return false;
        *own = label;
        return true;
    };
    std::vector<glm::ivec2> cells;
    if (claim(start))
        cells.push_back(start);
    spreadFrom(cells, ringSteps, [&](glm::ivec2, glm::ivec2 next) { return claim(next); });
    return cells;
}

bool isRunningWater(const Current& current, glm::ivec2 cell)
{
    const Current::Cell* solved = current.cells.find(cell);
    return solved && solved->depth > 0 &&
           (solved->level > current.bed.seaLevel() + 0.05 || !current.bed.isSea(current.bed.middleOf(cell)));
}

/// In m³/s.
double outflowOf(const FlowProblem& problem, const Current& current, glm::ivec2 cell)
{
    double sum = 0;
    for (const glm::ivec2 step : sideSteps) {
        const glm::dvec2 beyond = current.bed.middleOf(cell + step);
        if (!current.bed.covers(beyond) && isRunningWater(current, cell) && !problem.isWalled(beyond))
            sum += std::max(glm::dot(current.cells.find(cell)->flux, glm::vec2(step)), 0.0F) * current.bed.cell();
    }
    return sum;
}

} // namespace

std::vector<EdgeExit> edgeExitsOf(const FlowProblem& problem, const Current& current)
{
    const FlowBed& bed = current.bed;
    SparseGrid<int> waters(bed.tiles());
    std::vector<int> waterOfSpring;
    for (const Spring& spring : problem.springs) {
        const glm::ivec2 middle = glm::round(spring.point / bed.cell());
        int& water = waterOfSpring.emplace_back(0);
        Region{middle - 1, middle + 1}.forEach([&](glm::ivec2 cell) {
            const auto isWet = [&](glm::ivec2 other) { return isRunningWater(current, other); };
            labelJoined(waters, cell, static_cast<int>(waterOfSpring.size()), isWet);
            water = isWet(cell) ? *waters.find(cell) : water;
        });
    }

    std::vector<EdgeExit> exits;
    SparseGrid<int> taken(bed.tiles());
    const auto leaves = [&](glm::ivec2 cell) { return outflowOf(problem, current, cell) > 0; };
    waters.forEach([&](glm::ivec2 start, int water) {
        if (water == 0)
            return;
        EdgeExit found;
        for (const glm::ivec2 cell : labelJoined(taken, start, 1, leaves)) {
            const double outflow = outflowOf(problem, current, cell);
            found.discharge += outflow;
            found.place += bed.middleOf(cell) * outflow;
        }
        if (found.discharge == 0)
            return;
        found.place /= found.discharge;
        for (std::size_t spring = 0; spring < waterOfSpring.size(); ++spring) {
            if (waterOfSpring[spring] == water)
                found.springs.push_back(spring);
        }
        std::ranges::sort(found.springs, {}, [&](std::size_t spring) {
            return glm::distance(problem.springs[spring].point, found.place);
        });
        if (!found.springs.empty())
            exits.push_back(std::move(found));
    });
    return exits;
}

} // namespace undine
