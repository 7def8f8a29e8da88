#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Texture.h"
#include "render/scene/SceneInputs.h"

namespace undine {

/// Draws the floating objects: as they are, mirrored, or as the water's refraction shows them.
class ObjectPass {
public:
    explicit ObjectPass(Gl& gl) : m_gl(gl) {}

    void draw(SceneInputs& scene, Purpose purpose);

private:
    struct Part {
        Part(Gl& gl, const ModelPart& source);
        Geometry geometry;
        Texture texture;
        GLsizei cornerCount;
    };

    Gl& m_gl;
    std::map<std::shared_ptr<const Model>, std::vector<std::unique_ptr<Part>>> m_uploaded;
};

} // namespace undine
