#include "render/gl/TextureArray.h"

namespace undine {

TextureArray::TextureArray(Gl& gl) : m_gl(gl)
{
    gl.glGenTextures(1, &m_id);
    allocate({1, 1}, 1, GL_RGBA8);
    write(0, FloatImage({1, 1}));
}

TextureArray::~TextureArray()
{
    m_gl.glDeleteFramebuffers(1, &m_framebuffer);
    m_gl.glDeleteTextures(1, &m_id);
}

void TextureArray::allocate(glm::ivec2 size, int layers, GLint format)
{
    if (std::exchange(m_size, glm::ivec3(size, layers)) == glm::ivec3(size, layers))
        return;
    m_gl.glBindTexture(GL_TEXTURE_2D_ARRAY, m_id);
    m_gl.glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format, size.x, size.y, layers, 0, GL_RGBA, GL_FLOAT, nullptr);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        m_gl.glTexParameteri(GL_TEXTURE_2D_ARRAY, filter, GL_NEAREST);
}

void TextureArray::write(int layer, const FloatImage& image)
{
    m_gl.glBindTexture(GL_TEXTURE_2D_ARRAY, m_id);
    m_gl.glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, layer, image.size().x, image.size().y, 1, GL_RGBA, GL_FLOAT,
                         image.values().data());
}

void TextureArray::drawInto(int layer)
{
    if (m_framebuffer == 0)
        m_gl.glGenFramebuffers(1, &m_framebuffer);
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer);
    m_gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, m_id, 0, layer);
    m_gl.glViewport(0, 0, m_size.x, m_size.y);
}

void TextureArray::finishTiles(Mipmaps mipmaps)
{
    m_gl.glBindTexture(GL_TEXTURE_2D_ARRAY, m_id);
    setSampling(m_gl, Tiling::Repeated, mipmaps, GL_TEXTURE_2D_ARRAY);
}

} // namespace undine
