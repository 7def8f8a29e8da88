#pragma once

#include "render/gl/Target.h"
#include "render/passes/WaterPass.h"

namespace undine {

/// Draws the water over a picture of a linked level. As in an engine, the depth buffer tells it where the bed is.
class LevelWaterPass {
public:
    explicit LevelWaterPass(Gl& gl) : m_gl(gl), m_screen(gl, {}) {}

    /// Fills the bound target. `level` must have a depth that can be read. `mirrored` may be 0.
    void draw(SceneInputs& scene, WaterPass& water, const Target& level, GLuint mirrored);

private:
    Gl& m_gl;
    Geometry m_screen;
};

} // namespace undine
