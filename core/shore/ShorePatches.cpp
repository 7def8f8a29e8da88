#include "core/shore/ShorePatches.h"

#include "core/shore/Dispersion.h"

namespace undine {
namespace {

constexpr int squareCells = 16;
/// The squares across the middle of a patch, in which it counts in full.
constexpr int coreSquares = 8;

/// How much of the waves' speed, of the surf zone and of the waterline cells twice as large would miss in a square.
float needOf(const ShoreProblem& problem, const glm::dvec2& low, double cell)
{
    const bool banded = !problem.sea.bands.empty();
    const auto k = static_cast<float>(banded ? strongestBand(problem.sea).wavenumber : 0.5);
    const double surfDepth = banded ? 6 * std::sqrt(strongestBand(problem.sea).squareSum) + 1e-3 : 1e-3;
    Grid<float> speeds(glm::ivec2(squareCells + 1));
    Grid<float> inSurf(speeds.size());
    speeds.region().forEach([&](glm::ivec2 node) {
        const double depth = problem.seaLevel - problem.terrain->heightAt(low + glm::dvec2(node) * cell);
        speeds[node] = depth > 0 ? 1 / depthEffect(k * static_cast<float>(depth)).index : -0.5F;
        inSurf[node] = static_cast<float>(std::clamp(depth / surfDepth, 0.0, 1.0));
    });
    float need = 0;
    speeds.region().forEach([&](glm::ivec2 node) {
        const glm::ivec2 odd = node & 1;
        need += std::max(0.5F * std::abs(inSurf[node - odd] - inSurf[node + odd]) - 0.02F, 0.0F);
        need += std::max(std::abs(speeds[node] - 0.5F * (speeds[node - odd] + speeds[node + odd])) - 0.01F, 0.0F);
    });
    return need;
}

Grid<float> needsOf(const ShoreProblem& problem, const GridFrame& squares, double cell)
{
    const double deep = problem.sea.bands.empty() ? 5 : 1.5 / strongestBand(problem.sea).wavenumber;
    Grid<unsigned char> matters(squares.size, problem.terrain->landTree() == nullptr);
    if (const LandTree* tree = problem.terrain->landTree()) {
        tree->descend(
            [&](const Box& box) { return box.low.y < problem.seaLevel && box.high.y > problem.seaLevel - deep; },
            [&](const Box& box) { squares.nodesUnder(box).forEach([&](glm::ivec2 at) { matters[at] = 1; }); });
    }
    Grid<float> needs(squares.size);
    parallelFor(squares.size.y, [&](int row) {
        for (glm::ivec2 at(0, row); at.x < squares.size.x; ++at.x)
            needs[at] = matters[at] ? needOf(problem, squares.worldOf(at), cell) : 0;
    });
    return needs;
}

/// Each patch in turn goes where it covers the most need, and has it nearest to its middle.
std::vector<PatchSite> planLevel(const ShoreProblem& problem, const ShoreExtent& extent, int level)
{
    const double cell = std::ldexp(extent.frame.cell().x, -level);
    const double side = squareCells * cell;
    const glm::dvec2 first = glm::floor(extent.terrain.low / side);
    const glm::dvec2 last = glm::max(glm::floor(extent.terrain.high / side), first + 1.0);
    const GridFrame squares{first * side, last * side, glm::ivec2(last - first) + 1};
    Grid<float> needs = needsOf(problem, squares, cell);

    Grid<double> scores(needs.size());
    const auto count = [&](glm::ivec2 square, double sign) {
        Region{square - coreSquares / 2 + 1, square + coreSquares / 2}
            .clipped(scores.region())
            .forEach([&](glm::ivec2 middle) {
                const glm::dvec2 off = (glm::dvec2(square - middle) + 0.5) / (coreSquares / 2.0);
                scores[middle] += sign * needs[square] * (1 - 0.2 * glm::dot(off, off));
            });
    };
    needs.region().forEach([&](glm::ivec2 square) {
        if (needs[square] > 0)
            count(square, 1);
    });
    constexpr double leastScore = 3;
    std::vector<PatchSite> sites;
    while (sites.size() < (problem.hasFewBands() ? 32U : 20U)) {
        const auto best = std::ranges::max_element(scores.values()) - scores.values().begin();
        const glm::ivec2 middle(best % scores.size().x, best / scores.size().x);
        if (scores[middle] < leastScore)
            break;
        const glm::dvec2 place = (first + glm::dvec2(middle)) * side;
        const double half = PatchSite::cells / 2.0 * cell;
        sites.insert(sites.begin(), {level, {place - half, place + half, glm::ivec2(PatchSite::cells + 1)}});
        Region{middle - coreSquares / 2, middle + coreSquares / 2 - 1}
            .clipped(needs.region())
            .forEach([&](glm::ivec2 square) {
                count(square, -1);
                needs[square] = 0;
            });
    }
    return sites;
}

/// A value of the widest grid, with the patches laid over it in order.
template <typename GridOf>
auto layered(const ShoreGrid& widest, const ShorePatches& patches, const glm::dvec2& place, const GridOf& gridOf)
{
    auto value = gridOf(widest).interpolated(widest.values.frame.nodeOf(place));
    for (const auto& patch : patches) {
        if (const float weight = patch->given.site.weightAt(place); weight > 0) {
            const auto finer = gridOf(patch->grid).interpolated(patch->given.site.frame.nodeOf(place));
            value = weight < 1 ? glm::mix(value, finer, weight) : finer;
        }
    }
    return value;
}

glm::ivec2 nodeRoundTheBorder(int step)
{
    constexpr int side = PatchSite::cells;
    const glm::ivec2 steps(step, step - side);
    return glm::clamp(steps, 0, side) - glm::clamp(steps - 2 * side, 0, side);
}

double roundedTo(double value, double step)
{
    return std::round(value / step) * step;
}

} // namespace

float PatchSite::weightAt(const glm::dvec2& place) const
{
    const glm::dvec2 inside = glm::min(place - frame.low, frame.high - place) * (cells / (frame.high.x - frame.low.x));
    const glm::dvec2 shares = glm::smoothstep(6.0, 32.0, inside);
    return static_cast<float>(shares.x * shares.y);
}

bool PatchSite::overlaps(const GridFrame& other) const
{
    return glm::all(glm::lessThan(frame.low, other.high)) && glm::all(glm::lessThan(other.low, frame.high));
}

std::vector<PatchSite> planPatches(const ShoreProblem& problem, const ShoreExtent& extent)
{
    std::vector<PatchSite> sites;
    for (int level = 1; level <= extent.levels; ++level)
        std::ranges::copy(planLevel(problem, extent, level), std::back_inserter(sites));
    return sites;
}

void takeBorder(ShorePatch::Given& given, const ShoreGrid& widest, const ShorePatches& coarser)
{
    const GridFrame& frame = given.site.frame;
    const double cell = frame.cell().x;
    given.inflow.resize(given.sea.bands.size());
    for (int step = 0; step < 4 * PatchSite::cells; ++step) {
        const glm::ivec2 node = nodeRoundTheBorder(step);
        const glm::dvec2 inward =
            glm::dvec2(glm::equal(node, glm::ivec2(0))) - glm::dvec2(glm::equal(node, frame.size - 1));
        const auto isWet = [&](glm::ivec2 step) {
            const glm::ivec2 at = glm::clamp(node + step, 0, +PatchSite::cells);
            return given.depths[at.y * frame.size.x + at.x] > 0;
        };
        if (!isWet({0, 0}) && std::ranges::none_of(gridNeighbours, isWet))
            continue;
        const glm::dvec2 place = frame.worldOf(node);
        const float joined = layered(
            widest, coarser, place, [](const ShoreGrid& grid) -> auto& { return grid.joined; });
        if (joined > 0.01F)
            given.openings.push_back(node);
        for (std::size_t index = 0; index < given.sea.bands.size(); ++index) {
            const Band& band = given.sea.bands[index];
            const auto passingAt = [&](const glm::dvec2& at) {
                return layered(
                    widest, coarser, at, [&](const ShoreGrid& grid) -> auto& { return grid.passing[index]; });
            };
            const auto slopeAlong = [&](const glm::dvec2& step) {
                return (passingAt(place + step).y - passingAt(place - step).y) / (2 * cell);
            };
            const glm::vec4 passing = passingAt(place);
            const glm::dvec2 slope = band.heading + glm::dvec2(slopeAlong({cell, 0}), slopeAlong({0, cell}));
            const glm::dvec2 direction = headingOf(roundedTo(degreesOf(slope), 4));
            const glm::vec2 lag = layered(
                widest, coarser, place, [&](const ShoreGrid& grid) -> auto& { return grid.lags[index]; });
            given.inflow[index].push_back(
                {.node = node,
                 .shift = roundedTo(passing.y, cell / 64),
                 .direction = direction,
                 .energy = std::pow(roundedTo(std::sqrt(passing.x), 1.0 / 64), 2),
                 .fetch = std::isnan(passing.z) ? endlessFetch : roundedTo(passing.z, 4 * cell),
                 .lag = roundedTo(std::atan2(lag.y, lag.x), 1.0 / 32),
                 .unbroken = roundedTo(passing.w, 1.0 / 64),
                 .leads = joined > 0.99F && glm::dot(direction, inward) > 0.03});
        }
    }
}

} // namespace undine
