#include "render/passes/OverlayPass.h"

namespace undine {

void OverlayPass::draw(Programs& programs, const Overlay& overlay, glm::ivec2 size)
{
    std::vector<Overlay::Stroke> strokes = overlay.strokes();
    if (strokes.empty())
        return;
    const auto scale = static_cast<float>(size.x / overlay.view().size().x);
    for (Overlay::Stroke& stroke : strokes) {
        stroke.ends *= scale;
        stroke.radius *= scale;
    }
    programs.use("overlay.vert", "overlay.frag").set("viewSize", glm::vec2(size));
    m_geometry.setVertices(strokes);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    m_gl.glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, strokes.size());
    m_gl.glDisable(GL_BLEND);
}

} // namespace undine
