#include "render/passes/InlandPass.h"

namespace undine {

void InlandPass::draw(const SceneInputs& scene, Program& program)
{
    constexpr int cells = 4;
    const Frame& frame = scene.frame();
    const double sharpness = byQuality(frame.options.quality, 24, 48, 128);
    const double clearance = std::max(scene.nearestInland().distance, 2.0);
    const double margin = 2 + 2 * frame.surface->flow->view().cell;
    const auto shows = [&](Box box) {
        box.add(atHeight(flat(box.low), std::max(scene.origin().y, box.low.y)));
        return scene.view().maySee({box.low - glm::dvec3(0, margin, 0), box.high + glm::dvec3(0, margin, 0)});
    };
    std::vector<std::pair<glm::vec2, glm::vec3>> vertices;
    std::vector<GLuint> indices;
    for (const glm::vec3& block :
         inlandBlocks(*frame.surface->flow, frame.camera.position, clearance, cells, sharpness, shows)) {
        addGrid(indices, glm::ivec2(cells + 1), vertices.size());
        Region::whole(glm::ivec2(cells + 1)).forEach([&](glm::ivec2 node) { vertices.emplace_back(node, block); });
    }
    program.set("inlandClearance", clearance);
    program.set("inlandSharpness", sharpness);
    m_geometry.setVertices(vertices);
    m_geometry.setIndices(indices);
    m_geometry.drawTriangles();
}

} // namespace undine
