#pragma once

#include "render/gl/Geometry.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the puffs of shaders/water/spray.glsl over the finished scene.
class SprayPass {
public:
    explicit SprayPass(Gl& gl);

    void draw(SceneInputs& scene);

private:
    Gl& m_gl;
    Geometry m_geometry;
};

} // namespace undine
