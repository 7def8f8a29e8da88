#include "render/scene/SceneInputs.h"

#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/ShadingWaves.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {
namespace {

/// Negative under water.
double heightOverWater(const glm::dvec3& eye, const WaterInputs& inputs, double time)
{
    const Values& look = inputs.surface().look;
    const Water& water = inputs.water();
    if (look.flag(pool::enabled) && glm::any(glm::greaterThan(glm::abs(flat(eye)), look.pair(pool::size) / 2.0)))
        return infinity;
    const Water still{.seaLevel = water.seaLevel, .bounds = water.bounds};
    return eye.y - height(look.flag(water::displace) ? water : still, eye.x, eye.z, time);
}

} // namespace

SceneInputs::SceneInputs(Gl& gl, Programs& programs)
    : m_gl(gl), m_programs(programs), m_sea(gl), m_detail(gl, programs), m_cascades(gl), m_simulation(gl, programs),
      m_sky(gl), m_tiles(gl), m_ground(gl)
{}

void SceneInputs::uploadTextures(const Frame& frame)
{
    const LookTextures& fresh = frame.textures;
    const LookTextures& held = m_frame.textures;
    if (!held.sky || &fresh.skyMap() != &held.skyMap()) {
        m_sky.upload(fresh.skyMap(), GL_RGBA16F, Tiling::Clamped, Mipmaps::Blended);
        finishFilling(m_gl);
    }
    m_tiles.update(frame);
}

void SceneInputs::findBodiesInView(const Surface* atEye)
{
    const std::vector<SurfacePtr>& bodies = m_frame.surface->bodies;
    m_bodies.resize(bodies.size());
    m_inView.clear();
    for (std::size_t index = 0; index < bodies.size() && !m_frame.display.hidesInland; ++index) {
        const Surface& body = *bodies[index];
        const glm::dvec3 margin(0, 0.5 + m_waters->members()[index].reach, 0);
        const glm::dvec3 level(0, body.seaLevel, 0);
        const Box box{toGlm(body.bounds.low) + level - margin, toGlm(body.bounds.high) + level + margin};
        if (&body != atEye && !m_view.maySee(box))
            continue;
        if (!m_bodies[index])
            m_bodies[index] = std::make_unique<WaterInputs>(m_gl);
        m_bodies[index]->update(m_frame, *m_waters, index, nullptr);
        m_inView.push_back(m_bodies[index].get());
    }
}

const WaterInputs* SceneInputs::inputsOf(const Surface* surface) const
{
    const auto found = std::ranges::find(m_inView, surface, [](const WaterInputs* body) { return &body->surface(); });
    if (found != m_inView.end())
        return *found;
    return surface == m_frame.surface.get() ? &m_sea : nullptr;
}

void SceneInputs::placeMirror()
{
    const Vec3 eye = fromGlm(m_frame.camera.position);
    m_nearestInland = NearestInland(*m_frame.surface, m_frame.camera.position, m_sea.origin().y);
    m_mirrored = &m_sea;
    const bool isSeaDrawn = m_frame.surface->hasSea() || m_frame.surface->flow;
    double greatest = isSeaDrawn ? detail::mirrorClaim(m_sea.water(), eye) : 0;
    for (const WaterInputs* body : m_inView) {
        if (const double claim = detail::mirrorClaim(body->water(), eye); claim > greatest) {
            greatest = claim;
            m_mirrored = body;
            m_nearestInland.mirrorLevel = body->origin().y;
        }
    }
}

void SceneInputs::placeLens()
{
    const Camera& camera = m_frame.camera;
    const double above = m_atEye ? heightOverWater(camera.position, *m_atEye, m_frame.time) : infinity;
    const double scale = std::min(camera.distance(), 2.0);
    // At the surface the near plane is a port, wide enough to show some waves on each side of the line.
    const double port = 0.1 * scale;
    const double portRadius = port * glm::length(m_view.rayFromScreen() * glm::dvec3(1, 1, 0));
    const double reach = m_atEye ? m_atEye->reach() : 0;
    m_halfIn = !camera.isOrthographic() && std::abs(above) < portRadius + 0.02 * scale + 0.02 * reach;
    m_features.underwater = above < 0 && !m_halfIn;
    double clearance =
        std::min(std::abs(camera.position.y - m_sea.origin().y) - m_sea.reach(), m_nearestInland.distance / 2);
    for (const WaterInputs* body : m_inView)
        clearance = std::min(clearance, detail::distanceToBounds(body->water(), fromGlm(camera.position)) / 2);
    // A level's meshes may be close to a camera that is high over the water.
    const double room = m_sea.features().gameBed ? std::min(clearance, 0.25 * camera.distance()) : clearance;
    m_nearPlane = m_halfIn ? port : 0.02 * std::max(scale, std::min(room, camera.distance()));
}

// There is one simulation. It goes to a body when something is stirring that.
void SceneInputs::simulate()
{
    const auto focus = m_frame.playground ? m_frame.playground->focus : std::nullopt;
    const Surface* stirred = m_waters->at(focus.value_or(flat(m_frame.camera.target)), {}, m_frame.time);
    m_simulated = inputsOf(stirred) ? inputsOf(stirred) : &m_sea;
    focusOn(*m_simulated);
    m_simulation.update(*this);
}

void SceneInputs::update(const Frame& frame)
{
    const Surface& surface = *frame.surface;
    uploadTextures(frame);
    m_ground.update(frame.surface, frame.textures);
    if (frame.surface != m_frame.surface)
        m_waters.emplace(surface);
    m_frame = frame;
    m_view = View(m_frame.camera, frame.size);
    m_sea.update(frame, *m_waters, surface.bodies.size(), groundMap().get());
    const Surface* atEye = m_waters->at(flat(frame.camera.position), frame.camera.position.y, frame.time);
    findBodiesInView(atEye);
    m_atEye = inputsOf(atEye);
    placeMirror();
    placeLens();
    const bool showsCaustics = m_sea.features().bed != Bed::None || m_features.underwater || m_halfIn; // or shafts
    m_detail.update(frame, showsCaustics && frame.options.quality != Quality::Low);
    if (std::ranges::any_of(m_inView, [](const WaterInputs* body) { return body->features().cascades; }) ||
        m_sea.features().cascades)
        m_cascades.update(frame);
    simulate();
    focusOn(m_sea);
}

void SceneInputs::focusOn(const WaterInputs& inputs)
{
    m_focus = &inputs;
    const bool underwater = m_features.underwater;
    m_features = inputs.features();
    m_features.underwater = underwater;
    m_features.quality = m_frame.options.quality;
    m_features.orthographic = m_frame.camera.isOrthographic();
    m_features.flow = m_features.flow && !m_frame.display.hidesInland;
    m_features.wakes = water().wakeCount > 0;
    m_features.simulation = m_simulation.isAwake() && &inputs == m_simulated;
    m_features.objects = m_frame.hasObjects();
}

Program& SceneInputs::use(const QString& vertex, const QString& fragment, Purpose purpose, bool withFlow)
{
    ShaderFeatures features = m_features;
    features.purpose = purpose;
    features.flow = features.flow && withFlow;
    if (purpose == Purpose::Deferred) {
        // Both variants are compiled at once, so that no slider has to wait for the other.
        features.shapedWaves = plainWaveCount(water()) == water().waveCount;
        m_programs.use(vertex, fragment, features);
        features.shapedWaves = !features.shapedWaves;
    }
    Program& program = m_programs.use(vertex, fragment, features);
    m_focus->applyTo(program);
    m_cascades.applyTo(program);
    m_simulation.applyTo(program, flat(origin()));
    program.set("undineSeconds", glm::mod(m_frame.time, 256.0));
    program.set("mirrorLevel", m_nearestInland.mirrorLevel - origin().y);
    program.set("undineCamera", glm::vec3(m_frame.camera.position - origin()));
    program.set("undineViewBack", std::vector{glm::vec4(-m_view.forward(), m_features.orthographic ? 1 : 0)});
    program.set("undineOrigin", glm::vec2(flat(origin())));
    program.set("clipFromLocal", glm::mat4(m_view.clipFrom(origin(), m_nearPlane)));
    program.set("rayFromScreen", glm::mat3(m_view.rayFromScreen()));
    program.set("undineSkyLevels", std::log2(m_frame.textures.sky->map.size().x));
    program.setTexture("undineSkyMap", m_sky.id());
    program.setTexture("undineDetailMap", m_detail.slopes());
    program.setTexture("undineCausticsMap", m_detail.caustics());
    program.set("causticDrift", glm::vec2(glm::fract(detailScrollOf(m_frame.surface->look)[0] * m_frame.time)));
    m_tiles.applyTo(program);
    m_ground.applyTo(program);
    program.set("shadowFromLocal", glm::translate(m_shadows.mapFromLocal, glm::vec3(origin() - m_sea.origin())));
    program.set("shadowTexel", m_shadows.texelSize);
    program.setTexture("shadowMap", m_shadows.map);
    return program;
}

} // namespace undine
