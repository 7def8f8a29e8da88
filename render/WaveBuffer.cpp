#include "render/WaveBuffer.h"

#include <undine/shader_data.hpp>

namespace undine {

WaveBuffer::WaveBuffer(Gl& gl) : m_gl(gl)
{
    gl.glGenBuffers(1, &m_buffer);
}

WaveBuffer::~WaveBuffer()
{
    m_gl.glDeleteBuffers(1, &m_buffer);
}

void WaveBuffer::update(const Surface& surface, const glm::dvec2& origin, double time)
{
    const Water water = surface.water();
    std::array<float, maxWaves * floatsPerWave> rows{};
    packWaves(water, {origin.x, origin.y}, time, rows.data());
    m_gl.glBindBuffer(GL_UNIFORM_BUFFER, m_buffer);
    m_gl.glBufferData(GL_UNIFORM_BUFFER, sizeof(rows), rows.data(), GL_STREAM_DRAW);
    m_count = static_cast<int>(water.waveCount);
    m_plainCount = static_cast<int>(plainWaveCount(water));
}

void WaveBuffer::applyTo(Program& program) const
{
    m_gl.glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_buffer);
    program.set("undineWaveCount", m_count);
    program.set("undinePlainWaveCount", m_plainCount);
}

} // namespace undine
