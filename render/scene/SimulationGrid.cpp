#include "render/scene/SimulationGrid.h"

namespace undine {

void SimulationGrid::clear(int cells)
{
    m_cells = cells;
    m_gl.glClearColor(0, 0, 1, 0);
    for (int index = 0; index < 2; ++index) {
        bind(index);
        m_gl.glClear(GL_COLOR_BUFFER_BIT);
    }
}

void SimulationGrid::splash(const std::vector<glm::vec4>& splashes)
{
    if (splashes.empty())
        return;
    bind(m_current);
    Program& program = m_programs.use("sim_splash.vert", "sim_splash.frag");
    program.set("cells", static_cast<double>(m_cells));
    program.setTexture("water", m_states[1 - m_current].texture()); // the one being drawn to may not be read
    m_splashes.setVertices(splashes);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE);
    m_gl.glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, splashes.size());
    m_gl.glDisable(GL_BLEND);
}

void SimulationGrid::advanceWith(Program& program)
{
    program.setTexture("state", state());
    m_current = 1 - m_current;
    bind(m_current);
    m_screen.drawScreen();
}

void SimulationGrid::drawShape(double cell, bool curvature) const
{
    Program& program = m_programs.use("screen.vert", "sim_shape.frag");
    program.setTexture("state", state());
    program.set("cell", cell);
    program.set("wantsCurvature", curvature ? 1 : 0);
    m_screen.drawScreen();
}

Grid<glm::vec4> SimulationGrid::readBack()
{
    Grid<glm::vec4> texels{glm::ivec2(m_cells)};
    bind(m_current);
    m_gl.glReadPixels(0, 0, m_cells, m_cells, GL_RGBA, GL_FLOAT, texels.values().data());
    return texels;
}

} // namespace undine
