#include "core/export/GameMeshes.h"

namespace undine {

GameMesh ringMesh()
{
    constexpr int rings = 12;
    constexpr int edge = 49;
    constexpr int hole = 24;
    GameMesh mesh;
    for (int ring = 0; ring < rings; ++ring) {
        std::vector<Region> parts{{{-edge, -edge}, {edge, -hole}},
                                  {{-edge, hole}, {edge, edge}},
                                  {{-edge, -hole}, {-hole, hole}},
                                  {{hole, -hole}, {edge, hole}}};
        if (ring == 0)
            parts.push_back({{-hole, -hole}, {hole, hole}});
        for (const Region& part : parts)
            mesh.addGrid(part, [&](glm::ivec2 node) { return glm::vec3(node.x, ring, node.y); });
    }
    return mesh;
}

GameMesh landMesh(const GroundMap& ground)
{
    GameMesh mesh;
    if (ground.nodes.empty())
        return mesh;
    const glm::ivec2 last = ground.nodes.size() - 1;
    const int stride = std::max(last.x, last.y) > 200 ? 2 : 1;
    const glm::dvec2 middle = (ground.frame.low + ground.frame.high) / 2.0;
    mesh.addGrid({{0, 0}, (last + stride - 1) / stride}, [&](glm::ivec2 step) {
        const glm::ivec2 node = glm::min(step * stride, last);
        const bool toHorizon =
            ground.landlocked && !(ground.nodes.contains(node - 1) && ground.nodes.contains(node + 1));
        return atHeight(glm::mix(middle, ground.worldOf(node), toHorizon ? 200.0 : 1.0), ground.nodes[node].r);
    });
    return mesh;
}

GameMesh skyMesh()
{
    GameMesh mesh;
    for (int face = 0; face < 6; ++face) {
        mesh.addGrid({{0, 0}, {1, 1}}, [&](glm::ivec2 node) {
            glm::vec3 corner(face < 3 ? -1 : 1);
            corner[(face + 1) % 3] = 2 * node.x - 1;
            corner[(face + 2) % 3] = 2 * node.y - 1;
            return corner;
        });
    }
    return mesh;
}

} // namespace undine
