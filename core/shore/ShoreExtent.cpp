#include "core/shore/ShoreExtent.h"

#include "core/shore/Dispersion.h"
#include "core/shore/SurfZone.h"

namespace undine {
namespace {

constexpr double usualMargin = 0.35;

double longerSideOf(const GridFrame& frame)
{
    return std::max(frame.high.x - frame.low.x, frame.high.y - frame.low.y);
}

/// The margin has to give back what the waves have been held up by. Too narrow a one bunches the crests along it.
double marginOf(const ShoreProblem& problem)
{
    if (problem.room)
        return problem.room->margin;
    const double side = longerSideOf(problem.terrain->field().frame());
    const double depth = problem.seaLevel - problem.terrain->field().lowestEdge();
    if (depth <= 0 || problem.sea.bands.empty())
        return usualMargin * side;
    const double k = strongestBand(problem.sea).wavenumber;
    const double slowing = depthEffect(static_cast<float>(k * depth)).index - 1;
    const double delay = 2 * slowing * problem.strengths.refraction;
    const double wavelengths = 3 * 2 * pi / k * glm::smoothstep(0.1, 0.6, slowing);
    return std::max({usualMargin * side, std::min(delay, 2.0) * side, std::min(wavelengths, 8 * side)});
}

} // namespace

int fullShoreCells(const ShoreProblem& problem)
{
    return problem.hasFewBands() ? 448 : 288;
}

ShoreExtent::ShoreExtent(const ShoreProblem& problem, int cells)
    : terrain(problem.terrain->field().frame()), margin(marginOf(problem)),
      rim(problem.room ? problem.room->rim : std::min(swayRecoveryDistance(problem.sea), 1.5 * margin)),
      isWidened(margin > usualMargin * longerSideOf(terrain))
{
    const glm::dvec2 whole = terrain.high - terrain.low + 2 * (margin + rim);
    const double cell = std::max(whole.x, whole.y) / cells;
    const glm::dvec2 counts = glm::ceil(whole / cell - 1e-6);
    const glm::dvec2 low = (terrain.low + terrain.high - counts * cell) / 2.0;
    frame = {low, low + counts * cell, glm::ivec2(counts) + 1};
}

ShoreExtent::ShoreExtent(const ShoreProblem& problem) : ShoreExtent(problem, fullShoreCells(problem))
{
    constexpr double longestInOneGrid = 700;
    const double side = longerSideOf(terrain);
    if (side <= longestInOneGrid && margin < 2 * usualMargin * side)
        return;
    // Powers of two keep the GPU's sums exact, and the grids in place while the margin changes.
    const double cell = std::exp2(std::ceil(std::log2(longerSideOf(frame) / (problem.hasFewBands() ? 504 : 360))));
    const Relief* relief = problem.terrain->relief();
    const double sample = (relief ? relief->frame() : terrain).cell().x;
    const double finest = std::max(std::min(1.5, (1 + 2 * usualMargin) * side / fullShoreCells(problem)), sample / 4);
    constexpr int mostLevels = 5;
    levels = static_cast<int>(std::clamp<double>(std::log2(cell / finest), 0, mostLevels));
    if (levels == 0)
        return;
    pageCells = longerSideOf(frame) / cell > 2 * (shoreTableSide - 2) ? 4 : 2;
    const double page = pageCells * cell;
    const glm::dvec2 first = glm::floor(frame.low / page);
    const glm::dvec2 last = glm::ceil(frame.high / page);
    frame = {first * page, last * page, glm::ivec2(last - first) * pageCells + 1};
}

float ShoreExtent::openness(const glm::dvec2& place) const
{
    return static_cast<float>(
        glm::smoothstep(0.08, 0.98, glm::distance(place, glm::clamp(place, terrain.low, terrain.high)) / margin));
}

float ShoreExtent::nearBorder(glm::ivec2 node) const
{
    const glm::ivec2 inside = glm::min(node, frame.size - 1 - node);
    return 1 - static_cast<float>(
                   glm::smoothstep(0.0, 0.25 * rim + frame.cell().x, std::min(inside.x, inside.y) * frame.cell().x));
}

} // namespace undine
