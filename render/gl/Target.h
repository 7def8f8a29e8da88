#pragma once

#include "render/gl/Texture.h"

#include <QOpenGLFramebufferObject>

#include <memory>

namespace undine {

/// A framebuffer that is made again when it is asked for in another shape.
class Target {
public:
    struct Shape {
        glm::ivec2 size{1};
        bool depth = false;

        GLenum format = GL_RGBA8;
        bool operator==(const Shape&) const = default;
    };

    /// Binds it and sets the viewport. Throws DriverError if it cannot be made.
    void bind(Gl& gl, const Shape& shape);
    QOpenGLFramebufferObject& framebuffer() const { return *m_framebuffer; }
    GLuint texture() const { return m_framebuffer ? m_framebuffer->texture() : 0; }
    /// Makes its texture a mipmapped tile.
    void finishTile(Gl& gl, Mipmaps mipmaps) const;

private:
    Shape m_shape;
    std::unique_ptr<QOpenGLFramebufferObject> m_framebuffer;
};

} // namespace undine
