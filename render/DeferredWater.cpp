#include "render/DeferredWater.h"

namespace undine {

// A texture may not be read while it is attached, so the layers are attached only for the first step.
void DeferredWater::attachLayers(std::size_t count)
{
    constexpr std::array<GLenum, 4> slotsOfLayers{GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3,
                                                  GL_COLOR_ATTACHMENT4};
    for (std::size_t i = 0; i < m_layers.size(); ++i)
        m_gl.glFramebufferTexture2D(GL_FRAMEBUFFER, slotsOfLayers[i], GL_TEXTURE_2D, i < count ? m_layers[i].id() : 0,
                                    0);
    if (count > 0)
        m_gl.glDrawBuffers(count, slotsOfLayers.data());
    else
        m_gl.glDrawBuffer(GL_COLOR_ATTACHMENT0);
}

void DeferredWater::draw(SceneInputs& scene, WaterPass& water, const Scenery& scenery)
{
    if (std::exchange(m_size, scene.frame().size) != scene.frame().size) {
        for (std::size_t i = 0; i < m_layers.size(); ++i)
            m_layers[i].allocate(m_size, i == 0 ? GL_RGBA32F : GL_RGBA16F);
    }
    const bool blending = m_gl.glIsEnabled(GL_BLEND);
    m_gl.glDisable(GL_BLEND);
    attachLayers(scene.features().bed == Bed::Terrain ? 4 : 3);
    m_gl.glClear(GL_COLOR_BUFFER_BIT);
    m_gl.glEnable(GL_STENCIL_TEST);
    m_gl.glStencilFunc(GL_ALWAYS, 1, 1);
    m_gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    water.drawRings(scene, scene.use("water.vert", "water_gather.frag"));
    attachLayers(0);

    if (blending)
        m_gl.glEnable(GL_BLEND);
    m_gl.glDisable(GL_DEPTH_TEST);
    m_gl.glStencilFunc(GL_EQUAL, 1, 1);
    m_gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    Program& program = scene.use("screen.vert", "water_deferred.frag", Purpose::Deferred);
    WaterPass::describeMesh(scene, program);
    scenery.applyTo(program);
    program.setTexture("placeMap", m_layers[0].id());
    program.setTexture("shapeMap", m_layers[1].id());
    program.setTexture("airMap", m_layers[2].id());
    program.setTexture("surfMap", m_layers[3].id());
    m_screen.drawScreen();
    m_gl.glDisable(GL_STENCIL_TEST);
    m_gl.glEnable(GL_DEPTH_TEST);
}

} // namespace undine
