#pragma once

#include "render/gl/Geometry.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the waterfalls in view over the finished scene, on the mesh of shaders/water/fall_mesh.glsl.
class FallPass {
public:
    explicit FallPass(Gl& gl);

    void draw(SceneInputs& scene);

private:
    Gl& m_gl;
    Geometry m_geometry;
};

} // namespace undine
