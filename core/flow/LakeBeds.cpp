#include "core/flow/LakeBeds.h"

#include "core/flow/SparseGrid.h"
#include "core/preset/FlowParams.h"
#include "core/sculpt/Refine.h"

namespace undine {
namespace {

constexpr int mostFlatNodes = 20000;
constexpr int cellsWithoutDetail = 256;

/// How far a flat's heights may differ, in metres, for the rounding of the file.
double roundingOf(const Terrain& terrain)
{
    return std::max(0.006, terrain.detailStep);
}

/// The ground about a place that is within four roundings of its height.
struct Patch {
    glm::ivec2 cells;
    std::vector<glm::ivec2> nodes{};
    int levelNodes = 0; ///< Those within one rounding. On a gentle slope they are a quarter.
};

Patch patchAbout(const Terrain& terrain, const Footing& footing)
{
    const double rounding = roundingOf(terrain);
    for (glm::ivec2 cells = terrain.detail.empty() ? glm::ivec2(cellsWithoutDetail) : terrain.detail.size() - 1;;
         cells = glm::max(cells / 2, 2)) {
        Patch patch{cells};
        int count = 0;
        patch.nodes = floodOver(terrain, cells, footing.fraction, [&](glm::ivec2, double height) {
            const double off = std::abs(height - footing.height);
            patch.levelNodes += off <= rounding ? 1 : 0;
            return off <= 4 * rounding && ++count <= mostFlatNodes;
        });
        if (count <= mostFlatNodes)
            return patch;
    }
}

/// Whether a hand's depth of water would run off it.
bool leaks(const Terrain& terrain, const Footing& footing, glm::ivec2 cells)
{
    constexpr double hand = 0.1;
    bool found = false;
    floodOver(terrain, cells, footing.fraction, [&](glm::ivec2 node, double height) {
        const bool isUnder = !found && height < footing.height + hand;
        found = found || (isUnder && (height < footing.height - hand || isEdgeNode(node, cells)));
        return isUnder;
    });
    return found;
}

/// From each node of a patch to the nearest one that is not in it, in metres.
Grid<float> distancesInside(const std::vector<glm::ivec2>& nodes, const Region& region, const glm::dvec2& cell)
{
    Grid<float> distances(region.last - region.first + 1);
    for (const glm::ivec2 node : nodes)
        distances[node - region.first] = std::numeric_limits<float>::infinity();
    std::vector<std::pair<glm::ivec2, glm::ivec2>> front; // a node, and its nearest outside
    distances.region().forEach([&](glm::ivec2 at) {
        if (distances[at] == 0)
            front.emplace_back(at, at);
    });
    for (std::size_t i = 0; i < front.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        const auto [from, outside] = front[i];
        for (const glm::ivec2 step : ringSteps) {
            const auto distance = static_cast<float>(glm::length(glm::dvec2(from + step - outside) * cell));
            if (distances.contains(from + step) && distance < distances[from + step]) {
                distances[from + step] = distance;
                front.emplace_back(from + step, outside);
            }
        }
    }
    return distances;
}

} // namespace

std::optional<SurveyedFlat> SurveyedFlat::under(const Terrain& terrain, const Values& one)
{
    const Footing footing = Footing().movedTo(terrain, one.pair(lake::point));
    if (glm::distance(footing.place, one.pair(lake::point)) > 0.01)
        return std::nullopt;
    const Patch patch = patchAbout(terrain, footing);
    const auto count = static_cast<double>(patch.nodes.size());
    const bool isPlain = count > 0.9 * patch.cells.x * patch.cells.y;
    if (count < 25 || patch.levelNodes < 0.75 * count || isPlain)
        return std::nullopt;
    const bool isAtItsLevel = std::abs(one.numberOr(lake::level, infinity) - footing.height) <= 0.05;
    if (!isAtItsLevel && !leaks(terrain, footing, patch.cells))
        return std::nullopt;
    SurveyedFlat flat(terrain, patch.cells, patch.nodes, footing.height);
    return flat.depth() >= 0.3 ? std::optional(std::move(flat)) : std::nullopt;
}

SurveyedFlat::SurveyedFlat(const Terrain& terrain, glm::ivec2 cells, const std::vector<glm::ivec2>& nodes,
                           double height)
    : m_height(height), m_cells(cells)
{
    constexpr double shoreSlope = 0.2;
    for (const glm::ivec2 node : nodes)
        m_region.add({node - 1, node + 1});
    const glm::dvec2 cell = flat(netBounds(terrain).size()) / glm::dvec2(cells);
    const double side = std::sqrt(static_cast<double>(nodes.size()) * cell.x * cell.y);
    const double deepest = std::clamp(side / 30, 1.5, 40.0);
    const double rim = glm::length(cell); // so that no outlet is lowered, even at a corner
    m_depths = distancesInside(nodes, m_region, cell);
    for (float& depth : m_depths.values())
        depth = static_cast<float>(deepest * std::tanh(shoreSlope * std::max(depth - rim, 0.0) / deepest));
}

void SurveyedFlat::digInto(Terrain& terrain) const
{
    if (terrain.detail.empty())
        terrain.detail = decltype(terrain.detail)(glm::ivec2(cellsWithoutDetail + 1));
    const glm::dvec2 samplesPerCell = glm::dvec2(terrain.detail.size() - 1) / glm::dvec2(m_cells);
    const Region samples{glm::dvec2(m_region.first) * samplesPerCell, glm::dvec2(m_region.last) * samplesPerCell};
    samples.clipped(terrain.detail.region()).forEach([&](glm::ivec2 at) {
        const float depth = m_depths.interpolated(glm::dvec2(at) / samplesPerCell - glm::dvec2(m_region.first));
        if (depth == 0)
            return;
        // An islet between the grid's nodes stays, and so does a bed that another lake has dug.
        const double height = heightAtFraction(terrain, glm::dvec2(at) / glm::dvec2(terrain.detail.size() - 1));
        if (std::abs(height - m_height) <= 4 * roundingOf(terrain))
            terrain.detail.set(at, terrain.detail[at] - depth);
    });
}

} // namespace undine
