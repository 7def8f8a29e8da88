#include "render/scene/SimulationPass.h"

#include "core/preset/TouchParams.h"
#include "render/scene/SceneInputs.h"

namespace undine {
namespace {

double deepestOf(const std::vector<Splash>& splashes)
{
    double deepest = 0;
    for (const Splash& splash : splashes)
        deepest = std::max(deepest, std::abs(splash.depth));
    return deepest;
}

} // namespace

void SimulationPass::restart(const Frame& frame, qint64 step)
{
    m_epoch = frame.playground ? frame.playground->epoch : 0;
    m_step = step;
    m_localBound = m_tileBound = 0;
    m_allocated = false;
}

void SimulationPass::update(SceneInputs& scene)
{
    const Frame& frame = scene.frame();
    Values look = frame.surface->look;
    // Below high quality, surface/rain.glsl draws the rain.
    look.set(simulation::rain, frame.options.quality == Quality::High ? scene.uniform("simulationRain").x : 0.0);
    const RippleSettings settings = rippleSettingsOf(look);
    const RippleScheme scheme(settings);
    const auto stepAt = [&](double time) { return static_cast<qint64>(std::floor(time / scheme.timeStep + 1e-6)); };
    const qint64 due = stepAt(frame.time);
    if (scheme.timeStep != m_scheme.timeStep)
        m_step = due;
    if (settings.cells != m_settings.cells || settings.size != m_settings.size || due < m_step ||
        m_epoch != (frame.playground ? frame.playground->epoch : 0))
        restart(frame, stepAt(frame.time - frame.warmUp));
    m_settings = settings;
    m_scheme = scheme;

    // A machine that cannot keep up drops steps, or each frame would have more to do than the last.
    const qint64 mostSteps = frame.warmUp > 0 ? 600 : 16;
    m_step = std::max(m_step, due - mostSteps);
    const std::vector<TimedSplash> none;
    const auto& splashes = frame.playground ? frame.playground->splashes : none;
    auto pending = std::find_if(splashes.begin(), splashes.end(),
                                [&](const TimedSplash& splash) { return splash.serial > m_lastSerial; });
    const qint64 drawnBefore = m_stepsDrawn;
    for (; m_step < due; ++m_step) {
        std::vector<Splash> own;
        for (; pending != splashes.end() && stepAt(pending->time) <= m_step; ++pending) {
            own.push_back(pending->splash);
            m_lastSerial = pending->serial;
        }
        const std::vector<Splash> rain = rainIn(look, m_step);
        m_tileBound += deepestOf(rain);
        m_localBound += deepestOf(rain) + deepestOf(own);
        if (m_localBound == 0)
            continue;
        place(scene);
        splash(own, rain);
        step();
    }
    if (m_stepsDrawn == drawnBefore || m_localBound == 0)
        return;
    m_shapes.allocate(glm::ivec2(m_settings.cells), 3, GL_RGBA16F);
    m_shapes.drawInto(0);
    m_local.drawShape(scheme.cell, false);
    if (m_tileBound > 0) {
        m_shapes.drawInto(1);
        m_tile.drawShape(scheme.cell, false);
    }
    m_shapes.drawInto(2);
    m_local.drawShape(scheme.cell, true);
    m_shapes.finishTiles(Mipmaps::Blended);
    finishFilling(m_gl);
}

void SimulationPass::place(SceneInputs& scene)
{
    const Frame& frame = scene.frame();
    if (!std::exchange(m_allocated, true)) {
        m_tile.clear(m_settings.cells);
        m_local.clear(m_settings.cells);
        m_placedFor.reset();
    }
    const glm::dvec2 focus =
        frame.playground && frame.playground->focus ? *frame.playground->focus : flat(frame.camera.target);
    const glm::dvec2 first = glm::round(focus / m_scheme.cell - m_settings.cells / 2.0);
    // Twice for new ground, so that both textures know where the water is.
    const double level = std::round(scene.origin().y * 50);
    const bool levelMoved = std::exchange(m_placedLevel, level) != level;
    const int passes = std::exchange(m_placedFor, frame.surface) != frame.surface || levelMoved ? 2
                       : first != m_first                                                       ? 1
                                                                                                : 0;
    for (int pass = 0; pass < passes; ++pass) {
        const glm::dvec2 moved = glm::clamp(first - std::exchange(m_first, first), -2000.0, 2000.0);
        Program& program = scene.use("screen.vert", "sim_place.frag");
        program.setTexture("tile", m_tile.state());
        program.set("moved", glm::vec2(moved));
        program.set("tileOffset", glm::vec2(tileOffset()));
        program.set("grid", glm::vec3(m_first * m_scheme.cell - flat(scene.origin()), m_scheme.cell));
        m_local.advanceWith(program);
    }
}

void SimulationPass::splash(const std::vector<Splash>& own, const std::vector<Splash>& rain)
{
    const auto inTexels = [&](const Splash& splash, const glm::dvec2& first) {
        return glm::vec4(glm::dvec2(splash.center.x, splash.center.z) / m_scheme.cell - first,
                         splash.radius / m_scheme.cell, splash.depth);
    };
    // The same drops fall on both grids, and on every copy of the tile that reaches them.
    const auto rainFrom = [&](const glm::dvec2& first) {
        std::vector<glm::vec4> texels;
        for (const Splash& drop : rain) {
            Region{{-1, -1}, {2, 2}}.forEach([&](glm::ivec2 copy) {
                const glm::vec4 moved = inTexels(drop, first - glm::dvec2(copy * m_settings.cells));
                if (glm::distance(glm::clamp(glm::vec2(moved), 0.0F, static_cast<float>(m_settings.cells)),
                                  glm::vec2(moved)) < 4 * moved.z)
                    texels.push_back(moved);
            });
        }
        return texels;
    };
    m_tile.splash(rainFrom({0, 0}));
    std::vector<glm::vec4> local = rainFrom(tileOffset());
    for (const Splash& splash : own)
        local.push_back(inTexels(splash, m_first));
    m_local.splash(local);
}

void SimulationPass::step()
{
    constexpr double foamSeconds = 0.9;
    for (SimulationGrid* grid : {&m_tile, &m_local}) {
        if (grid == &m_tile && m_tileBound == 0)
            continue;
        Program& program = m_programs.use("screen.vert", "sim_step.frag");
        program.setTexture("tile", grid == &m_local ? m_tile.state() : m_flat.id());
        program.set("isLocal", grid == &m_local ? 1 : 0);
        program.set("tileOffset", glm::vec2(tileOffset()));
        program.set("scheme", std::vector{glm::vec4(m_scheme.stiffness, m_scheme.viscosity, m_scheme.keep,
                                                    rippleSpongeRate(m_scheme, m_settings.cells))});
        // Foam wants water that moves at a good part of the waves' own speed, and briskly in any case.
        program.set("foaming", glm::vec2(std::exp(-m_scheme.timeStep / foamSeconds),
                                         1 / (m_scheme.timeStep * (0.8 + 0.15 * m_settings.speed))));
        grid->advanceWith(program);
        ++m_stepsDrawn;
    }

    constexpr double invisible = 1e-4;
    const double decay = std::sqrt(m_scheme.keep);
    m_localBound *= decay;
    m_tileBound *= decay;
    if (m_tileBound > 0 && m_tileBound < invisible) {
        m_tileBound = 0;
        m_tile.clear(m_settings.cells);
    }
    if (m_localBound < invisible) {
        m_localBound = 0;
        m_allocated = false;
    }
}

void SimulationPass::applyTo(Program& program, const glm::dvec2& origin) const
{
    program.setTexture("undineSimShapes", m_shapes.id(), GL_TEXTURE_2D_ARRAY);
    program.set("undineSimAwake", glm::vec2(m_localBound > 0 ? 1 : 0, m_tileBound > 0 ? 1 : 0));
    const glm::dvec2 onTile =
        m_settings.cells > 0 ? tileOffset() / static_cast<double>(m_settings.cells) : glm::dvec2(0);
    program.set("undineSimSquare", std::vector{glm::vec4((m_first - 0.5) * m_scheme.cell - origin, onTile)});
}

} // namespace undine
