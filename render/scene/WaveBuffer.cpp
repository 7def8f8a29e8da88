#include "render/scene/WaveBuffer.h"

#include "core/preset/WaterParams.h"

#include <undine/shader_data.hpp>
#include <undine/weather_frame.hpp>

namespace undine {

WaveBuffer::WaveBuffer(Gl& gl) : m_gl(gl), m_shoreCodes(gl), m_surf(gl), m_maps(gl)
{
    gl.glGenBuffers(1, &m_buffer);
}

WaveBuffer::~WaveBuffer()
{
    m_gl.glDeleteBuffers(1, &m_buffer);
}

void WaveBuffer::update(const Surface& surface, const Weather& weather, const Moment& now, const glm::dvec2& origin,
                        const glm::dvec2& camera, double time, const std::function<void(float*)>& addNeighbours)
{
    const Water& water = now.water();
    std::array<float, maxWaves * floatsPerWave + 4 * layout::frame::weatherTexels> rows{};
    packWaves(water, {origin.x, origin.y}, time, rows.data());
    m_wakeCount = static_cast<int>(packWakes(water, {origin.x, origin.y}, time, rows.data()));
    packBounds(water, {origin.x, origin.y}, rows.data());
    packZones(water, {origin.x, origin.y}, {camera.x, camera.y}, time, rows.data());
    if (addNeighbours)
        addNeighbours(rows.data());
    if (weather.isPresent())
        packWeather(weather, now, time, surface.seaLevel, &rows[maxWaves * floatsPerWave]);
    m_gl.glBindBuffer(GL_UNIFORM_BUFFER, m_buffer);
    m_gl.glBufferData(GL_UNIFORM_BUFFER, sizeof(rows), rows.data(), GL_STREAM_DRAW);
    std::array<float, 8> shore{};
    packShore(water.shore, {origin.x, origin.y}, shore.data());
    std::memcpy(static_cast<void*>(m_shoreUniforms.data()), shore.data(), sizeof(shore));
    if (const bool hasBreakers = surface.look.flag(breakers::enabled);
        std::exchange(m_hasBreakers, hasBreakers) != hasBreakers)
        m_uploadedShore.reset();
    if (std::exchange(m_uploadedShore, surface.shore) != surface.shore && surface.shore) {
        m_shoreCodes.store({water.shore.stride(), water.shore.rows * water.shore.layers}, GL_RG16, GL_RG,
                           GL_UNSIGNED_SHORT, water.shore.codes);
        m_surf.upload(surface.shore->surfMap(m_hasBreakers), GL_RGBA16F, Tiling::Clamped, Mipmaps::None);
    }
    std::array<float, 12> flow{};
    packFlow(water, {origin.x, origin.y}, time, flow.data());
    std::memcpy(static_cast<void*>(m_flowUniforms.data()), flow.data(), sizeof(flow));
    m_maps.update(surface);
    m_flowUniforms[2].z = 1.0F / static_cast<float>(m_maps.size().x);
    m_flowUniforms[2].w = 1.0F / static_cast<float>(m_maps.size().y);
    m_count = static_cast<int>(detail::drawnWaveCount(water));
    m_plainCount = static_cast<int>(plainWaveCount(water));
}

void WaveBuffer::applyTo(Program& program) const
{
    m_gl.glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_buffer);
    m_gl.glBindBufferRange(GL_UNIFORM_BUFFER, 1, m_buffer, sizeof(float) * maxWaves * floatsPerWave,
                           sizeof(glm::vec4) * layout::frame::weatherTexels);
    program.setTexture("undineShoreMap", m_shoreCodes.id());
    program.setTexture("undineSurfMap", m_surf.id());
    program.set("undineShoreFrame", std::vector{m_shoreUniforms[0]});
    program.set("undineShoreSize", std::vector{m_shoreUniforms[1]});
    program.setTexture("undineFlowMap", m_maps.id());
    program.set("undineFlowFrame", std::vector{m_flowUniforms[0]});
    program.set("undineFlowSize", std::vector{m_flowUniforms[1]});
    program.set("undineFlowMore", std::vector{m_flowUniforms[2]});
    program.set("undineZoneRow", m_maps.firstZoneRow());
    program.set("undineWaveCount", m_count);
    program.set("undinePlainWaveCount", m_plainCount);
    program.set("undineWakeCount", m_wakeCount);
}

} // namespace undine
