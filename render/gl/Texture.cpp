#include "render/gl/Texture.h"

#include "core/base/Text.h"

namespace undine {

void setSampling(Gl& gl, Tiling tiling, Mipmaps mipmaps, GLenum target)
{
    const GLint wrap = tiling == Tiling::Repeated ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    gl.glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    gl.glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
    gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                       mipmaps == Mipmaps::None      ? GL_LINEAR
                       : mipmaps == Mipmaps::Nearest ? GL_LINEAR_MIPMAP_NEAREST
                                                     : GL_LINEAR_MIPMAP_LINEAR);

    if (mipmaps != Mipmaps::None)
        gl.glGenerateMipmap(target);
}

Texture::Texture(Gl& gl) : m_gl(gl)
{
    gl.glGenTextures(1, &m_id);
    upload(FloatImage({1, 1}), GL_RGBA8, Tiling::Clamped, Mipmaps::None);
}

Texture::~Texture()
{
    m_gl.glDeleteTextures(1, &m_id);
}

void Texture::upload(const FloatImage& image, GLint format, Tiling tiling, Mipmaps mipmaps)
{
    store(image.size(), format, GL_RGBA, GL_FLOAT, image.values().data());
    setSampling(m_gl, tiling, mipmaps);
}

void Texture::uploadBaseColor(QImage image)
{
    constexpr int longestSide = 2048;
    if (image.isNull()) {
        image = QImage(1, 1, QImage::Format_RGB32);
        image.fill(Qt::white);
    } else if (std::max(image.width(), image.height()) > longestSide) {
        image = image.scaled(longestSide, longestSide, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    image.convertTo(QImage::Format_RGBA8888);
    store({image.width(), image.height()}, GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, image.constBits());
    setSampling(m_gl, Tiling::Repeated, Mipmaps::Blended);
}

void Texture::allocate(glm::ivec2 size, GLint format)
{
    store(size, format, GL_RGBA, GL_FLOAT, nullptr);
}

void Texture::store(glm::ivec2 size, GLint format, GLenum layout, GLenum type, const void* texels)
{
    if (const int most = integerOf(m_gl, GL_MAX_TEXTURE_SIZE); std::max(size.x, size.y) > most)
        throw DriverError(Text::tr("This needs a texture of %1×%2, and the graphics driver allows %3 a side.")
                              .arg(size.x)
                              .arg(size.y)
                              .arg(most));
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexImage2D(GL_TEXTURE_2D, 0, format, size.x, size.y, 0, layout, type, texels);
}

void Texture::write(glm::ivec2 corner, const FloatImage& image)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, image.size().x, image.size().y, GL_RGBA, GL_FLOAT,
                         image.values().data());
}

void Texture::writeBytes(glm::ivec2 corner, glm::ivec2 size, const void* rgba)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

void Texture::write(glm::ivec2 corner, const Grid<float>& values)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, values.size().x, values.size().y, GL_RED, GL_FLOAT,
                         values.values().data());
}

} // namespace undine
