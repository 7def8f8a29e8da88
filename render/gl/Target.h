#pragma once

#include "render/gl/Texture.h"

#include <QImage>

#include <memory>

namespace undine {

/// A framebuffer that is made again when it is asked for in another shape.
class Target {
public:
    struct Shape {
        glm::ivec2 size{1};
        bool depth = false;

        GLenum format = GL_RGBA8;
        bool readsDepth = false;   ///< Its depth is a texture.
        bool keepsStencil = false; ///< Beside a depth that can be read.
        bool operator==(const Shape&) const = default;
    };

    Target();
    ~Target();
    Q_DISABLE_COPY_MOVE(Target)

    /// Binds it and sets the viewport. Throws DriverError if it cannot be made.
    void bind(Gl& gl, const Shape& shape);
    /// 0 until it has been bound.
    GLuint texture() const;
    /// For a shape with `readsDepth`.
    GLuint depthTexture() const;
    /// Makes its texture a mipmapped tile.
    void finishTile(Gl& gl, Mipmaps mipmaps) const;
    /// Reads it back, as an opaque picture.
    QImage image(Gl& gl) const;

private:
    class Framebuffer;

    Shape m_shape;
    std::unique_ptr<Framebuffer> m_framebuffer;
};

} // namespace undine
