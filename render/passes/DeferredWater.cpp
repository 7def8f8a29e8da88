#include "render/passes/DeferredWater.h"

namespace undine {

// A texture may not be read while it is attached, so the layers are attached only for the first step.
void DeferredWater::attachLayers(std::size_t count)
{
    constexpr std::array<GLenum, 4> slotsOfLayers{GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3,
                                                  GL_COLOR_ATTACHMENT4};
    for (std::size_t i = 0; i < slotsOfLayers.size(); ++i)
        m_gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, slotsOfLayers[i], i < count ? m_gathered.id() : 0, 0,
                                       static_cast<GLint>(i));
    if (count > 0)
        m_gl.glDrawBuffers(count, slotsOfLayers.data());
    else
        m_gl.glDrawBuffer(GL_COLOR_ATTACHMENT0);
}

void DeferredWater::draw(SceneInputs& scene, WaterPass& water, const Scenery& scenery)
{
    const int layers = scene.features().bed == Bed::Terrain ? 4 : 3;
    m_gathered.allocate(scene.frame().size, layers, GL_RGBA32F);
    const bool blending = m_gl.glIsEnabled(GL_BLEND);
    m_gl.glDisable(GL_BLEND);
    attachLayers(layers);
    m_gl.glClear(GL_COLOR_BUFFER_BIT);
    m_gl.glEnable(GL_STENCIL_TEST);
    m_gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    // The stencil says which variant a pixel needs.
    water.drawMeshes(scene, [&](const QString& vertex, bool withFlow) -> Program& {
        m_gl.glStencilFunc(GL_ALWAYS, withFlow ? 2 : 1, 3);
        return scene.use(vertex, "water_gather.frag", Purpose::Picture, withFlow);
    });
    attachLayers(0);

    if (blending)
        m_gl.glEnable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
    m_gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    for (int variant = 1; variant <= (scene.features().flow ? 2 : 1); ++variant) {
        m_gl.glStencilFunc(GL_EQUAL, variant, 3);
        Program& program = scene.use("screen.vert", "water_deferred.frag", Purpose::Deferred, variant == 2);
        WaterPass::describeMesh(scene, program);
        scenery.applyTo(program);
        program.setTexture("gathered", m_gathered.id(), GL_TEXTURE_2D_ARRAY);
        m_screen.drawScreen();
    }
    m_gl.glDisable(GL_STENCIL_TEST);
    m_gl.glEnable(GL_DEPTH_TEST);
}

} // namespace undine
