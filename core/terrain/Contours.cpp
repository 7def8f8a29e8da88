#include "core/terrain/Contours.h"

#include <map>
#include <set>

namespace undine {

std::vector<Polyline> contoursAt(const TerrainMesh& mesh, double level)
{
    // A crossing is named by its mesh edge: the indices of the vertex below the level and the one above.
    using Crossing = std::pair<int, int>;
    const auto& vertices = mesh.vertices();
    std::map<Crossing, Crossing> next;
    std::set<Crossing> entered;

    const auto link = [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
        const std::array corners{a, b, c, a};
        Crossing rising;
        Crossing falling;
        for (int i = 0; i < 3; ++i) {
            const bool fromAbove = vertices[corners[i]].position.y > level;
            if (fromAbove == (vertices[corners[i + 1]].position.y > level))
                continue;
            const int from = corners[i].y * vertices.size().x + corners[i].x;
            const int to = corners[i + 1].y * vertices.size().x + corners[i + 1].x;
            (fromAbove ? falling : rising) = fromAbove ? Crossing(to, from) : Crossing(from, to);
        }
        if (rising != falling) {
            next[rising] = falling;
            entered.insert(falling);
        }
    };
    mesh.blocks().region().forEach([&](glm::ivec2 block) {
        if (mesh.blocks()[block].low.y <= level && mesh.blocks()[block].high.y > level)
            mesh.cellsOf(block).forEach([&](glm::ivec2 cell) { TerrainMesh::forTriangles(cell, link); });
    });

    std::vector<Polyline> lines;
    const auto follow = [&](Crossing crossing) {
        Polyline& line = lines.emplace_back();
        while (true) {
            const glm::dvec3 below = vertices.values()[crossing.first].position;
            const glm::dvec3 above = vertices.values()[crossing.second].position;
            line.push_back(flat(glm::mix(below, above, (level - below.y) / (above.y - below.y))));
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

} // namespace undine
