#include "render/scene/CascadeTexture.h"

#include "core/base/Parallel.h"
#include "core/waves/Cascades.h"

namespace undine {

void CascadeTexture::update(const Frame& frame)
{
    m_clock = glm::fract(cascadeRatesOf(frame.surface->look) * frame.time);
    if (m_bakedBytes.empty()) {
        m_bakedBytes = cascadeTile();
        m_baked.store(glm::ivec2(cascadeTexels), GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, m_bakedBytes.data());
        setSampling(m_gl, Tiling::Repeated, Mipmaps::Nearest);
    }
    if (frame.options.quality == Quality::High && m_transformedTime != frame.time)
        transform(frame);
}

void CascadeTexture::transform(const Frame& frame)
{
    std::vector<unsigned char> bytes(m_bakedBytes.size() * (shortCascadeCount + 1));
    parallelFor(shortCascadeCount + 1, [&](int layer) {
        std::ranges::copy(layer < shortCascadeCount ? cascadeTile(layer, frame.time, frame.surface->look)
                                                    : m_bakedBytes,
                          &bytes[layer * m_bakedBytes.size()]);
    });
    m_gl.glBindTexture(GL_TEXTURE_2D_ARRAY, m_layers);
    m_gl.glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, cascadeTexels, cascadeTexels, shortCascadeCount + 1, 0, GL_RGBA,
                      GL_UNSIGNED_BYTE, bytes.data());
    m_gl.glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    m_gl.glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    m_transformedTime = frame.time;
}

void CascadeTexture::applyTo(Program& program) const
{
    program.set("undineCascadeClock", m_clock);
    program.setTexture("undineCascadeMap", m_baked.id());
    program.setTexture("undineCascadeMaps", m_layers, GL_TEXTURE_2D_ARRAY);
}

} // namespace undine
