#pragma once

#include "render/gl/TextureArray.h"
#include "render/scene/Frame.h"
#include "render/scene/SimulationGrid.h"

namespace undine {

class SceneInputs;

/// Steps the two wave simulations: a tile for the rain, and a square that follows the camera or an object.
class SimulationPass {
public:
    SimulationPass(Gl& gl, Programs& programs)
        : m_gl(gl), m_programs(programs), m_tile(gl, programs), m_local(gl, programs), m_shapes(gl), m_flat(gl)
    {}

    /// Catches up with the frame's time in fixed steps. Changes the bound framebuffer.
    void update(SceneInputs& scene);
    void applyTo(Program& program, const glm::dvec2& origin) const;

    bool isAwake() const { return m_localBound > 0; }
    /// How many steps have been drawn, of either grid.
    qint64 stepsDrawn() const { return m_stepsDrawn; }
    /// The local grid's texels, and where the first is.
    std::pair<Grid<glm::vec4>, glm::dvec2> readBack() { return {m_local.readBack(), m_first * m_scheme.cell}; }

private:
    void restart(const Frame& frame, qint64 step);
    void place(SceneInputs& scene);
    void splash(const std::vector<Splash>& own, const std::vector<Splash>& rain);
    void step();
    glm::dvec2 tileOffset() const { return glm::mod(m_first, static_cast<double>(m_settings.cells)); }

    Gl& m_gl;
    Programs& m_programs;
    SimulationGrid m_tile;
    SimulationGrid m_local;
    TextureArray m_shapes; ///< As shaders/host/layers.glsl has them.
    Texture m_flat;

    RippleSettings m_settings{.cells = 0};
    RippleScheme m_scheme{RippleSettings()};
    int m_epoch = -1;
    qint64 m_step = 0;
    qint64 m_lastSerial = 0;
    qint64 m_stepsDrawn = 0;
    glm::dvec2 m_first{0}; ///< The local grid's first node, in cells from the world's origin.
    SurfacePtr m_placedFor;
    double m_placedLevel = 0;
    /// Bounds on the heights. A grid whose bound is 0 is asleep: flat, and neither stepped nor read.
    double m_localBound = 0;
    double m_tileBound = 0;
    bool m_allocated = false;
};

} // namespace undine
