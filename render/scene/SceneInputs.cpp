#include "render/scene/SceneInputs.h"

#include "core/look/WeatherLook.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/ShadingWaves.h"

#include <undine/undine.hpp>

namespace undine {
namespace {

/// Negative under water.
double heightOverWater(const glm::dvec3& eye, const Surface& surface, const Water& water, double time)
{
    if (surface.look.flag(pool::enabled) &&
        glm::any(glm::greaterThan(glm::abs(flat(eye)), surface.look.pair(pool::size) / 2.0)))
        return std::numeric_limits<double>::infinity();
    return eye.y - (surface.look.flag(water::displace) ? height(water, eye.x, eye.z, time) : water.seaLevel);
}

} // namespace

SceneInputs::SceneInputs(Gl& gl, Programs& programs)
    : m_gl(gl), m_programs(programs), m_waves(gl), m_detail(gl, programs), m_cascades(gl), m_simulation(gl, programs),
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

void SceneInputs::placeLens()
{
    const Camera& camera = m_frame.camera;
    const double above = heightOverWater(camera.position, *m_frame.surface, water(), m_frame.time);
    const double scale = std::min(camera.distance(), 2.0);
    // At the surface the near plane is a port, wide enough to show some waves on each side of the line.
    const double port = 0.1 * scale;
    const double portRadius = port * glm::length(m_view.rayFromScreen() * glm::dvec3(1, 1, 0));
    m_halfIn = !camera.isOrthographic() && std::abs(above) < portRadius + 0.02 * scale + 0.02 * m_reach;
    m_features.underwater = above < 0 && !m_halfIn;
    m_nearestInland = NearestInland(*m_frame.surface, camera.position, m_origin.y);
    const double clearance = std::min(std::abs(camera.position.y - m_origin.y) - m_reach, m_nearestInland.distance / 2);
    // A level's meshes may be close to a camera that is high over the water.
    const double room = m_features.gameBed ? std::min(clearance, 0.25 * camera.distance()) : clearance;
    m_nearPlane = m_halfIn ? port : 0.02 * std::max(scale, std::min(room, camera.distance()));
}

const glm::dvec4& SceneInputs::uniform(const char* name) const
{
    return std::ranges::find(m_uniforms, QByteArray(name), &Uniform::name)->value;
}

void SceneInputs::followWeather()
{
    std::vector<LookValue> look = lookOf(m_weather, *m_now);
    look.push_back({"undineSeaLevel", 1, {water().seaLevel}});
    for (const LookValue& blended : look)
        std::ranges::copy(blended.numbers,
                          &std::ranges::find(m_uniforms, QByteArray(blended.name), &Uniform::name)->value.x);
    std::vector<glm::vec4> rows(layout::shading::rows);
    packShading(m_weather, *m_now, {m_origin.x, m_origin.z}, m_frame.time, &rows.front().x);
    takeShadingRows(rows);
}

void SceneInputs::takeShadingRows(const std::vector<glm::vec4>& rows)
{
    m_pixelWaves.assign(rows.begin(), rows.begin() + pixelWaveSlots);
    m_focusWaves.assign(rows.begin() + pixelWaveSlots, rows.end());
}

void SceneInputs::update(const Frame& frame)
{
    const Surface& surface = *frame.surface;
    uploadTextures(frame);
    m_ground.update(surface, frame.textures.sky->sunDirection);
    if (frame.surface != m_frame.surface || frame.textures != m_frame.textures) {
        const GroundMap none;
        m_uniforms = lookUniforms(surface, *frame.textures.sky, groundMap() ? *groundMap() : none);
        m_weather =
            surface.plan ? weatherWithLook(surface, frame.textures, groundMap() ? *groundMap() : none) : Weather();
        m_features = featuresOf(surface);
    }
    m_frame = frame;
    m_now.emplace(frame.playground ? surface.water(frame.playground->wakes) : surface.water(), frame.time);

    m_features.quality = frame.options.quality;
    m_features.orthographic = frame.camera.isOrthographic();
    m_features.flow = surface.flow && !frame.display.hidesInland;
    m_view = View(m_frame.camera, frame.size);

    constexpr double originStep = 256; // shaders/surface/tiling.glsl counts on it
    m_origin = atHeight(glm::round(flat(frame.camera.position) / originStep) * originStep, water().seaLevel);
    m_reach = usualReach({waves().begin(), waves().end()}, water().shore);
    m_reach *= surface.shore ? 1.3 : 1;
    placeLens();
    m_waves.update(surface, m_weather, *m_now, flat(m_origin), frame.time);
    takeShadingRows(packShadingWaves(shadingWavesOf(surface.table, surface.look), layout::shading::rows, flat(m_origin),
                                     frame.time));
    if (surface.plan)
        followWeather();
    m_detail.update(frame, m_features.bed != Bed::None && frame.options.quality != Quality::Low);
    if (m_features.cascades)
        m_cascades.update(frame);
    m_simulation.update(*this);
    m_features.wakes = water().wakeCount > 0;
    m_features.simulation = m_simulation.isAwake();
    m_features.objects = frame.hasObjects();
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
    for (const Uniform& uniform : m_uniforms)
        program.set(uniform);
    m_waves.applyTo(program);
    m_cascades.applyTo(program);
    m_simulation.applyTo(program, flat(m_origin));
    program.set("undinePixelWaves", m_pixelWaves);
    program.set("undineFocusWaves", m_focusWaves);

    program.set("undineSeconds", glm::mod(m_frame.time, 256.0));
    program.set("mirrorLevel", m_nearestInland.mirrorLevel - m_origin.y);
    program.set("undineCamera", glm::vec3(m_frame.camera.position - m_origin));
    program.set("undineViewBack", std::vector{glm::vec4(-m_view.forward(), m_features.orthographic ? 1 : 0)});
    program.set("undineOrigin", glm::vec2(flat(m_origin)));
    program.set("clipFromLocal", glm::mat4(m_view.clipFrom(m_origin, m_nearPlane)));
    program.set("rayFromScreen", glm::mat3(m_view.rayFromScreen()));

    program.set("undineSkyLevels", std::log2(m_frame.textures.sky->map.size().x));
    program.setTexture("undineSkyMap", m_sky.id());
    program.setTexture("undineDetailMap", m_detail.slopes());
    program.setTexture("undineCausticsMap", m_detail.caustics());
    program.set("causticDrift", glm::vec2(glm::fract(detailScrollOf(m_frame.surface->look)[0] * m_frame.time)));
    m_tiles.applyTo(program);
    m_ground.applyTo(program);
    program.set("shadowFromLocal", m_shadows.mapFromLocal);
    program.set("shadowTexel", m_shadows.texelSize);
    program.setTexture("shadowMap", m_shadows.map);
    return program;
}

} // namespace undine
