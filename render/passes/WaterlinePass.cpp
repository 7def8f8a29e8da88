#include "render/passes/WaterlinePass.h"

#include "render/passes/WaterPass.h"

namespace undine {

WaterlinePass::WaterlinePass(Gl& gl) : m_gl(gl), m_grid(gl, {2})
{
    const glm::ivec2 nodes(49, 25);
    std::vector<glm::vec2> vertices;
    Region::whole(nodes).forEach(
        [&](glm::ivec2 node) { vertices.push_back(2.0F * glm::vec2(node) / glm::vec2(nodes - 1) - 1.0F); });
    std::vector<GLuint> indices;
    addGrid(indices, nodes);
    m_grid.setVertices(vertices);
    m_grid.setIndices(indices);
}

void WaterlinePass::draw(SceneInputs& scene, GLuint viewFromBelow)
{
    Program& program = scene.use("waterline.vert", "waterline.frag");
    WaterPass::describeMesh(scene, program);
    program.set("nearPlane", scene.nearPlane());
    program.setTexture("viewFromBelow", viewFromBelow);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    m_grid.drawTriangles();
    m_gl.glDisable(GL_BLEND);
}

} // namespace undine
