#include "render/gl/Target.h"

#include "core/base/Text.h"

#include <span>

namespace undine {

class Target::Framebuffer {
public:
    /// Leaves itself and its texture bound.
    Framebuffer(Gl& gl, const Shape& shape) : m_gl(gl), m_color(gl)
    {
        if (shape.readsDepth) {
            if (shape.keepsStencil)
                m_depths.emplace(gl).store(shape.size, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8,
                                           nullptr);
            else
                m_depths.emplace(gl).store(shape.size, GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
            setSampling(gl, Tiling::Clamped, Mipmaps::None);
            for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
                gl.glTexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
        }
        m_color.allocate(shape.size, static_cast<GLint>(shape.format));
        gl.glGenFramebuffers(1, &m_id);
        bind();
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_color.id(), 0);
        const GLenum depthSlot = shape.keepsStencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
        if (m_depths)
            gl.glFramebufferTexture2D(GL_FRAMEBUFFER, depthSlot, GL_TEXTURE_2D, m_depths->id(), 0);
        if (!shape.depth || m_depths)
            return;
        gl.glGenRenderbuffers(1, &m_depth);
        gl.glBindRenderbuffer(GL_RENDERBUFFER, m_depth);
        gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, shape.size.x, shape.size.y);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, m_depth);
    }
    ~Framebuffer()
    {
        m_gl.glDeleteFramebuffers(1, &m_id);
        m_gl.glDeleteRenderbuffers(1, &m_depth);
    }
    Q_DISABLE_COPY_MOVE(Framebuffer)

    void bind() const { m_gl.glBindFramebuffer(GL_FRAMEBUFFER, m_id); }
    GLuint texture() const { return m_color.id(); }
    GLuint depthTexture() const { return m_depths->id(); }

private:
    Gl& m_gl;
    Texture m_color;
    std::optional<Texture> m_depths;
    GLuint m_id = 0;
    GLuint m_depth = 0;
};

Target::Target() = default;

Target::~Target() = default;

void Target::bind(Gl& gl, const Shape& shape)
{
    if (!m_framebuffer || m_shape != shape) {
        m_framebuffer.reset();
        const bool fits = std::max(shape.size.x, shape.size.y) <= integerOf(gl, GL_MAX_TEXTURE_SIZE);
        auto made = fits ? std::make_unique<Framebuffer>(gl, shape) : nullptr;
        if (!made || gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
            throw DriverError(Text::tr("The graphics driver cannot make a picture of %1×%2 pixels.")
                                  .arg(shape.size.x)
                                  .arg(shape.size.y));
        m_framebuffer = std::move(made);
        m_shape = shape;
    }
    m_framebuffer->bind();
    gl.glViewport(0, 0, shape.size.x, shape.size.y);
}

GLuint Target::texture() const
{
    return m_framebuffer ? m_framebuffer->texture() : 0;
}

GLuint Target::depthTexture() const
{
    return m_framebuffer->depthTexture();
}

void Target::finishTile(Gl& gl, Mipmaps mipmaps) const
{
    gl.glBindTexture(GL_TEXTURE_2D, texture());
    setSampling(gl, Tiling::Repeated, mipmaps);
}

QImage Target::image(Gl& gl) const
{
    const glm::ivec2 size = m_shape.size;
    QImage image(size.x, size.y, QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    const auto boundBefore = static_cast<GLuint>(integerOf(gl, GL_FRAMEBUFFER_BINDING));
    m_framebuffer->bind();
    gl.glReadPixels(0, 0, size.x, size.y, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, image.bits());
    gl.glBindFramebuffer(GL_FRAMEBUFFER, boundBefore);

    // OpenGL's rows run from the bottom up, and the picture's alpha means nothing.
    const auto row = [&](int y) { return std::span(reinterpret_cast<QRgb*>(image.scanLine(y)), size.x); };
    for (int y = 0; y < size.y / 2; ++y)
        std::ranges::swap_ranges(row(y), row(size.y - 1 - y));
    for (int y = 0; y < size.y; ++y) {
        for (QRgb& pixel : row(y))
            pixel |= qRgb(0, 0, 0);
    }
    return image;
}

} // namespace undine
