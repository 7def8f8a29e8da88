#pragma once

#include "render/WaterPass.h"

namespace undine {

/// Draws the water in two steps, so that each pixel is shaded once: see shaders/water_deferred.frag.
class DeferredWater {
public:
    explicit DeferredWater(Gl& gl)
        : m_gl(gl), m_screen(gl, {}), m_layers{Texture(gl), Texture(gl), Texture(gl), Texture(gl)}
    {}

    /// Into the bound framebuffer, which needs a cleared stencil.
    void draw(SceneInputs& scene, WaterPass& water, const Scenery& scenery);

private:
    void attachLayers(std::size_t count);

    Gl& m_gl;
    Geometry m_screen;
    std::array<Texture, 4> m_layers;
    glm::ivec2 m_size{0};
};

} // namespace undine
