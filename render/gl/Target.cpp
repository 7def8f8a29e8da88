#include "render/gl/Target.h"

#include "core/base/Text.h"

namespace undine {

void Target::bind(Gl& gl, const Shape& shape)
{
    if (!m_framebuffer || m_shape != shape) {
        QOpenGLFramebufferObjectFormat format;
        format.setInternalTextureFormat(shape.format);

        format.setAttachment(shape.depth ? QOpenGLFramebufferObject::CombinedDepthStencil
                                         : QOpenGLFramebufferObject::NoAttachment);
        m_framebuffer.reset();
        auto made = std::make_unique<QOpenGLFramebufferObject>(shape.size.x, shape.size.y, format);
        if (!made->isValid())
            throw DriverError(Text::tr("The graphics driver cannot make a picture of %1×%2 pixels.")
                                  .arg(shape.size.x)
                                  .arg(shape.size.y));
        m_framebuffer = std::move(made);
        m_shape = shape;
        gl.glBindTexture(GL_TEXTURE_2D, texture());
        setSampling(gl, Tiling::Clamped, Mipmaps::None);
    }
    m_framebuffer->bind();
    gl.glViewport(0, 0, shape.size.x, shape.size.y);
}

void Target::finishTile(Gl& gl, Mipmaps mipmaps) const
{
    gl.glBindTexture(GL_TEXTURE_2D, texture());
    setSampling(gl, Tiling::Repeated, mipmaps);
}

} // namespace undine
