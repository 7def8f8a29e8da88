#include "core/sculpt/HeightEdit.h"

#include "core/sculpt/Refine.h"

namespace undine {
namespace {

/// Under the knot spans from that of the control point `first` to that of `last`.
Region detailNodesOfSpans(const Terrain& terrain, glm::ivec2 first, glm::ivec2 last)
{
    const auto nodeOf = [&](glm::ivec2 knot) {
        const glm::dvec2 uv(terrain.knotsU[knot.x], terrain.knotsV[knot.y]);
        return glm::clamp(terrain.fractionOf(uv), 0.0, 1.0) * glm::dvec2(terrain.detail.size() - 1);
    };
    return Region{glm::floor(nodeOf(first)), glm::ceil(nodeOf(last + 1))}.clipped(terrain.detail.region());
}

/// Calls `lift(uv, the net's point, the detail)` for the new detail of each node.
template <typename Lift>
void editDetail(Terrain& terrain, const Region& nodes, const Lift& lift)
{
    if (nodes.empty())
        return;
    const std::vector<Region> parts = terrain.detail.own(nodes);
    const glm::dvec2 cells = terrain.detail.size() - 1;
    parallelFor(static_cast<int>(parts.size()), [&](int part) {
        parts[part].forEach([&](glm::ivec2 node) {
            const glm::dvec2 uv = terrain.uvAt(glm::dvec2(node) / cells);
            float& detail = terrain.detail.owned(node);
            const double lifted = lift(uv, toGlm(terrain.evaluate(uv).position), detail);
            detail = static_cast<float>(std::clamp(lifted, -maxCoordinate, maxCoordinate));
        });
    });
}

} // namespace

void refineDetail(Terrain& terrain, double cell, double mostNewCells)
{
    const glm::dvec2 wanted = flat(netBounds(terrain).size()) / cell;
    if (terrain.detail.empty()) {
        const double scale =
            std::clamp(std::max(wanted.x, wanted.y), 256.0, mostNewCells) / std::max({wanted.x, wanted.y, 1e-9});
        terrain.detail = decltype(terrain.detail)(glm::max(glm::ivec2(glm::ceil(wanted * scale / 64.0)) * 64, 64) + 1);
        return;
    }
    const glm::ivec2 cells = terrain.detail.size() - 1;
    const int factor =
        std::min(static_cast<int>(std::round(std::min(wanted.x / cells.x, 64.0))), 1024 / std::max(cells.x, cells.y));
    if (factor < 2)
        return;
    decltype(terrain.detail) finer(cells * factor + 1);
    for (const Region& part : finer.own(finer.region()))
        part.forEach(
            [&](glm::ivec2 at) { finer.owned(at) = terrain.detail.interpolated(glm::dvec2(at) / (1.0 * factor)); });
    terrain.detail = finer;
}

Region detailNodesUnder(const Terrain& terrain, const Box& box)
{
    // A span lies within the box of its control points.
    Region spans;
    Region{terrain.degree, terrain.count() - 1}.forEach([&](glm::ivec2 span) {
        Box hull;
        Region{span - terrain.degree, span}.forEach([&](glm::ivec2 at) { hull.add(glm::dvec3(terrain.points[at])); });
        if (overlapInPlan(hull, box))
            spans.add({span, span});
    });
    return spans.empty() || terrain.detail.empty() ? Region() : detailNodesOfSpans(terrain, spans.first, spans.last);
}

void editHeights(Terrain& terrain, const Region& nodes, const PlaceEdit& edit)
{
    editDetail(terrain, nodes, [&](const glm::dvec2&, const glm::dvec3& onNet, double detail) {
        const double height = onNet.y + detail;
        return detail + (edit(flat(onNet), height) - height);
    });
}

void keepMaskedGround(const Terrain& before, Terrain& after)
{
    const MapReader mask(before, maskMapName);
    if (mask.isEmpty())
        return;
    if (after.detail.empty())
        refineDetail(after, glm::length(flat(netBounds(after).size())) / 300);
    Region nodes = after.detail.region();
    if (before.count() == after.count() && (before.detail.empty() || before.detail.size() == after.detail.size())) {
        nodes = after.detail.differences(before.detail.empty() ? TerrainMap(after.detail.size()) : before.detail);
        if (const Region moved = after.points.differences(before.points); !moved.empty())
            nodes.add(detailNodesOfSpans(after, moved.first, moved.last + after.degree));
    }
    editDetail(after, nodes, [&](const glm::dvec2& uv, const glm::dvec3& onNet, double detail) {
        const double protection = std::max(mask.at(flat(onNet)), 0.0F);
        if (protection == 0)
            return detail;
        return glm::mix(detail, before.evaluate(uv).position.y + before.detailAt(uv) - onNet.y, protection);
    });
}

} // namespace undine
