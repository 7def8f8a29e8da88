#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Texture.h"
#include "render/passes/WaterPass.h"

namespace undine {

/// Draws the water in two steps, so that each pixel is shaded once: see shaders/water_deferred.frag.
class DeferredWater {
public:
    explicit DeferredWater(Gl& gl) : m_gl(gl), m_screen(gl, {}), m_places(gl) { gl.glGenTextures(1, &m_more); }
    ~DeferredWater() { m_gl.glDeleteTextures(1, &m_more); }
    Q_DISABLE_COPY_MOVE(DeferredWater)

    /// Into the bound framebuffer, which needs a cleared stencil.
    void draw(SceneInputs& scene, WaterPass& water, const Scenery& scenery);

private:
    void attachLayers(std::size_t count);

    Gl& m_gl;
    Geometry m_screen;
    Texture m_places;
    GLuint m_more = 0; ///< The other three layers are one array, which takes one sampler.
    glm::ivec2 m_size{0};
};

} // namespace undine
