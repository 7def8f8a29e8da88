#pragma once

#include "render/gl/Geometry.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// For a camera that is half in the water: lays the view from below over the part of the picture that is under it.
class WaterlinePass {
public:
    explicit WaterlinePass(Gl& gl);

    void draw(SceneInputs& scene, GLuint viewFromBelow);

private:
    Gl& m_gl;
    Geometry m_grid;
};

} // namespace undine
