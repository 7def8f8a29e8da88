#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/TextureArray.h"
#include "render/passes/WaterPass.h"

namespace undine {

/// Draws the water in two steps, so that each pixel is shaded once: see shaders/water_deferred.frag.
class DeferredWater {
public:
    explicit DeferredWater(Gl& gl) : m_gl(gl), m_screen(gl, {}), m_gathered(gl) {}

    /// Into the bound framebuffer, which needs a cleared stencil.
    void draw(SceneInputs& scene, WaterPass& water, const Scenery& scenery);

private:
    void attachLayers(std::size_t count);

    Gl& m_gl;
    Geometry m_screen;
    TextureArray m_gathered;
};

} // namespace undine
