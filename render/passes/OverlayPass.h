#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Program.h"
#include "render/scene/Overlay.h"

namespace undine {

/// Core OpenGL has no wide or smooth lines, so each stroke is a quad shaded by its distance from the line.
class OverlayPass {
public:
    explicit OverlayPass(Gl& gl) : m_gl(gl), m_geometry(gl, {4, 4, 1}, true) {}

    /// `size` is in device pixels.
    void draw(Programs& programs, const Overlay& overlay, glm::ivec2 size);

private:
    Gl& m_gl;
    Geometry m_geometry;
};

} // namespace undine
