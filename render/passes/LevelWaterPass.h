#pragma once

#include "render/gl/Target.h"
#include "render/passes/WaterPass.h"

namespace undine {

/// Draws water over a picture of the scene. As in an engine, the depth buffer tells it where the bed is.
class LevelWaterPass {
public:
    explicit LevelWaterPass(Gl& gl) : m_gl(gl), m_screen(gl, {}) {}

    /// Fills the bound target with the picture, under water in the fog. `level` must have a depth that can be read.
    void drawBackdrop(SceneInputs& scene, const Target& level);
    /// Draws the scene's chosen water over that. `mirrored` may be 0.
    void drawWater(SceneInputs& scene, WaterPass& water, const Target& level, GLuint mirrored);

private:
    Gl& m_gl;
    Geometry m_screen;
};

} // namespace undine
