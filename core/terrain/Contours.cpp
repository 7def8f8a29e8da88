#include "core/terrain/Contours.h"

#include "core/terrain/CompiledTerrain.h"

#include <map>
#include <set>

namespace undine {
namespace {

/// Through those `cells` of a grid that is `columns` wide, given the height and the place of each node.
template <typename HeightOf, typename PlaceOf>
std::vector<Polyline> traceContours(const std::vector<Region>& cells, int columns, double level,
                                    const HeightOf& heightOf, const PlaceOf& placeOf)
{
    // A crossing is named by its mesh edge: the indices of the vertex below the level and the one above.
    using Crossing = std::pair<int, int>;
    std::map<Crossing, Crossing> next;
    std::set<Crossing> entered;

    const auto link = [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
        const std::array corners{a, b, c, a};
        Crossing rising;
        Crossing falling;
        for (int i = 0; i < 3; ++i) {
            const bool fromAbove = heightOf(corners[i]) > level;
            if (fromAbove == (heightOf(corners[i + 1]) > level))
                continue;
            const int from = corners[i].y * columns + corners[i].x;
            const int to = corners[i + 1].y * columns + corners[i + 1].x;
            (fromAbove ? falling : rising) = fromAbove ? Crossing(to, from) : Crossing(from, to);
        }
        if (rising != falling) {
            next[rising] = falling;
            entered.insert(falling);
        }
    };
    for (const Region& block : cells)
        block.forEach([&](glm::ivec2 cell) { TerrainMesh::forTriangles(cell, link); });

    std::vector<Polyline> lines;
    const auto follow = [&](Crossing crossing) {
        Polyline& line = lines.emplace_back();
        while (true) {
            const glm::ivec2 below(crossing.first % columns, crossing.first / columns);
            const glm::ivec2 above(crossing.second % columns, crossing.second / columns);
            line.push_back(glm::mix(placeOf(below), placeOf(above),
                                    (level - heightOf(below)) / (heightOf(above) - heightOf(below))));
            const auto step = next.extract(crossing);
            if (step.empty())
                return;
            crossing = step.mapped();
        }
    };
    std::vector<Crossing> openEnds;
    for (const auto& [from, to] : next) {
        if (!entered.contains(from))
            openEnds.push_back(from);
    }
    std::for_each(openEnds.begin(), openEnds.end(), follow);
    while (!next.empty())
        follow(next.begin()->first);
    return lines;
}

} // namespace

std::vector<Polyline> contoursAt(const TerrainMesh& mesh, double level)
{
    std::vector<Region> cells;
    mesh.blocks().region().forEach([&](glm::ivec2 block) {
        if (mesh.blocks()[block].low.y <= level && mesh.blocks()[block].high.y > level)
            cells.push_back(mesh.cellsOf(block));
    });
    return traceContours(
        cells, mesh.vertices().size().x, level,
        [&](glm::ivec2 node) -> double { return mesh.vertices()[node].position.y; },
        [&](glm::ivec2 node) { return flat(mesh.vertices()[node].position); });
}

std::vector<Polyline> fineContoursAt(const CompiledTerrain& terrain, double level)
{
    // A relief goes on past an outline that is not a rectangle, and has no overhangs.
    const Relief* relief = terrain.relief();
    if (!relief || terrain.mesh().folds() || !terrain.field().coversAll())
        return contoursAt(terrain.mesh(), level);
    std::vector<Region> cells;
    const Grid<LandTree::Node>& blocks = terrain.landTree()->levels().front();
    blocks.region().forEach([&](glm::ivec2 block) {
        if (const Region nodes = terrain.landTree()->nodesOf(0, block);
            blocks[block].low <= level && blocks[block].high > level)
            cells.push_back({nodes.first, nodes.last - 1});
    });
    return traceContours(
        cells, relief->frame().size.x, level, [&](glm::ivec2 node) -> double { return relief->heights()[node]; },
        [&](glm::ivec2 node) { return relief->frame().worldOf(node); });
}

} // namespace undine
