#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Program.h"
#include "render/gl/Target.h"
#include "render/gl/Texture.h"
#include "render/scene/Frame.h"

namespace undine {

/// Draws the tile of fine ripples, and the caustics that it casts.
class DetailPass {
public:
    DetailPass(Gl& gl, Programs& programs);

    void update(const Frame& frame, bool withCaustics);
    GLuint slopes() const { return m_slopes.texture(); }
    GLuint caustics() const { return m_caustics.texture(); }

private:
    void drawSlopes(const Frame& frame, int side);
    void drawCaustics(Quality quality, int side, int slopesSide);

    Gl& m_gl;
    Programs& m_programs;
    Geometry m_screen;
    Geometry m_lightGrid;
    int m_lightCells = 0;
    std::array<ImagePtr, 2> m_uploaded;
    std::array<Texture, 2> m_maps;
    Target m_slopes;
    Target m_caustics;
};

} // namespace undine
