#include "render/passes/FallPass.h"

namespace undine {

FallPass::FallPass(Gl& gl) : m_gl(gl), m_geometry(gl, {3})
{
    const detail::GridMesh mesh = detail::fallMesh();
    m_geometry.setVertices(mesh.vertices);
    m_geometry.setIndices({mesh.indices.begin(), mesh.indices.end()});
}

void FallPass::draw(SceneInputs& scene)
{
    std::vector<const WaterInputs*> falls = scene.bodiesInView();
    std::erase_if(falls, [](const WaterInputs* body) { return body->features().bounds != layout::boundaryKind::fall; });
    if (falls.empty() || scene.features().underwater)
        return;
    const Vec3 eye = fromGlm(scene.frame().camera.position);
    std::ranges::stable_sort(falls, std::greater(),
                             [&](const WaterInputs* fall) { return detail::distanceToBounds(fall->water(), eye); });
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE);
    m_gl.glDepthMask(GL_FALSE);
    for (const WaterInputs* fall : falls) {
        scene.focusOn(*fall);
        scene.use("fall.vert", "fall.frag");
        m_geometry.drawTriangles();
    }
    scene.focusOn(scene.sea());
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glDisable(GL_BLEND);
}

} // namespace undine
