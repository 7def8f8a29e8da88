#include "render/scene/WaterInputs.h"

#include "core/look/WeatherLook.h"
#include "core/waves/ShadingWaves.h"

namespace undine {

const glm::dvec4& WaterInputs::uniform(const char* name) const
{
    return std::ranges::find(m_uniforms, QByteArray(name), &Uniform::name)->value;
}

void WaterInputs::takeLook(const Frame& frame, const GroundMap& ground)
{
    m_textures = frame.textures;
    m_uniforms = lookUniforms(*m_surface, *frame.textures.sky, ground);
    m_weather = m_surface->plan ? weatherWithLook(*m_surface, frame.textures, ground) : Weather();
    m_features = featuresOf(*m_surface);
    m_features.gameBed = frame.surface->level() != nullptr;
}

void WaterInputs::followWeather(double time)
{
    std::vector<LookValue> look = lookOf(m_weather, *m_now);
    look.push_back({"undineSeaLevel", 1, {water().seaLevel}});
    for (const LookValue& blended : look)
        std::ranges::copy(blended.numbers,
                          &std::ranges::find(m_uniforms, QByteArray(blended.name), &Uniform::name)->value.x);
    std::vector<glm::vec4> rows(layout::shading::rows);
    packShading(m_weather, *m_now, {m_origin.x, m_origin.z}, time, &rows.front().x);
    takeShadingRows(rows);
}

void WaterInputs::takeShadingRows(const std::vector<glm::vec4>& rows)
{
    m_pixelWaves.assign(rows.begin(), rows.begin() + pixelWaveSlots);
    m_focusWaves.assign(rows.begin() + pixelWaveSlots, rows.end());
}

void WaterInputs::update(const Frame& frame, const SurfaceWaters& waters, std::size_t member, const GroundMap* ground)
{
    const bool isBody = member < frame.surface->bodies.size();
    const SurfacePtr& fresh = isBody ? frame.surface->bodies[member] : frame.surface;
    if (std::exchange(m_surface, fresh) != fresh || frame.textures != m_textures) {
        const GroundMap none;
        takeLook(frame, ground ? *ground : none);
    }
    const Surface& surface = *m_surface;
    Water whole = frame.playground ? surface.water(frame.playground->wakes) : surface.water();
    if (isBody && surface.plan) {
        m_weather.follow(frame.surface->weather);
        whole.weather = &m_weather;
    }
    m_now.emplace(whole, frame.time, Vec2{frame.camera.position.x, frame.camera.position.z});
    constexpr double originStep = 256; // shaders/surface/tiling.glsl counts on it
    m_origin = atHeight(glm::round(flat(frame.camera.position) / originStep) * originStep, water().seaLevel);
    m_reach = usualReach({water().waves, water().waves + water().waveCount}, water().shore);
    m_reach = detail::zonedReach(water().zones, m_reach * (surface.shore ? 1.3 : 1));
    m_waves.update(
        surface, m_weather, *m_now, flat(m_origin), flat(frame.camera.position), frame.time, [&](float* rows) {
            if (m_features.holes || m_features.plunges)
                waters.packNeighbours(member, water(), fromGlm(frame.camera.position), {m_origin.x, m_origin.z}, rows);
        });
    takeShadingRows(packShadingWaves(shadingWavesOf(surface.table, surface.look), layout::shading::rows, flat(m_origin),
                                     frame.time));
    if (surface.plan)
        followWeather(frame.time);
}

void WaterInputs::applyTo(Program& program) const
{
    for (const Uniform& uniform : m_uniforms)
        program.set(uniform);
    m_waves.applyTo(program);
    program.set("undinePixelWaves", m_pixelWaves);
    program.set("undineFocusWaves", m_focusWaves);
}

} // namespace undine
