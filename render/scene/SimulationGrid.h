#pragma once

#include "render/gl/Geometry.h"
#include "render/gl/Program.h"
#include "render/gl/Target.h"

#include <undine/ripple_sim.hpp>

namespace undine {

/// One wave simulation in a pair of float textures, which take turns to be read and written.
class SimulationGrid {
public:
    SimulationGrid(Gl& gl, Programs& programs)
        : m_gl(gl), m_programs(programs), m_screen(gl, {}), m_splashes(gl, {4}, true)
    {}

    /// Flat, with water everywhere.
    void clear(int cells);
    /// Centres and radii are in texels.
    void splash(const std::vector<glm::vec4>& splashes);
    /// Draws the next state with a bound program, which reads the present one as `state`.
    void advanceWith(Program& program);
    /// Fills a target with slopes, height and foam, or with curvature.
    /// Into the bound framebuffer.
    void drawShape(double cell, bool curvature) const;

    GLuint state() const { return m_states[m_current].texture(); }
    Grid<glm::vec4> readBack();

private:
    void bind(int index) { m_states[index].bind(m_gl, {.size = glm::ivec2(m_cells), .format = GL_RGBA32F}); }

    Gl& m_gl;
    Programs& m_programs;
    Geometry m_screen;
    Geometry m_splashes;
    std::array<Target, 2> m_states;
    int m_current = 0;
    int m_cells = 1;
};

} // namespace undine
