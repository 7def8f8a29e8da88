#pragma once

#include "render/gl/Geometry.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the mesh of the lakes and rivers, with water_block.vert.
class InlandPass {
public:
    explicit InlandPass(Gl& gl) : m_geometry(gl, {2, 3}) {}

    void draw(const SceneInputs& scene, Program& program);

private:
    Geometry m_geometry;
};

} // namespace undine
