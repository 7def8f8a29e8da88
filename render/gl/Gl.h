#pragma once

#include "core/formats/FloatImage.h"

#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions_3_3_Core>
#include <QSurfaceFormat>

#include <memory>

namespace undine {

// Everything in render/ is made, used and destroyed with its OpenGL context current.

using Gl = QOpenGLFunctions_3_3_Core;

QSurfaceFormat glFormat();
/// What to tell a user who lacks OpenGL 3.3.
QString missingGlAdvice();
/// Throws Error if the current context is older than 3.3.
Gl& currentGl();

/// llvmpipe shades vertices on this thread, and fills pixels on others once it is handed the triangles so far. Other
/// drivers are left alone, since a flush costs a tiling GPU much.
void startFilling(Gl& gl);

enum class Tiling { Clamped, Repeated };

/// From cheap to good. Anisotropic filtering is not used: Mesa's software renderer takes minutes over a horizon with
/// it.
enum class Mipmaps { None, Nearest, Blended };

/// For the bound texture.
void setSampling(Gl& gl, Tiling tiling, Mipmaps mipmaps);

class Texture {
public:
    explicit Texture(Gl& gl);
    ~Texture();
    Q_DISABLE_COPY_MOVE(Texture)

    void upload(const FloatImage& image, GLint format, Tiling tiling, Mipmaps mipmaps);
    /// Makes room for drawing into it.
    void allocate(glm::ivec2 size, GLint format);
    /// Replaces a rectangle. A grid of floats is for a texture of one channel.
    void write(glm::ivec2 corner, const FloatImage& image);
    void write(glm::ivec2 corner, const Grid<float>& values);
    GLuint id() const { return m_id; }

private:
    Gl& m_gl;
    GLuint m_id = 0;
};

/// Vertex and index buffers. The attributes are floats, interleaved, and numbered from 0.
class Geometry {
public:
    Geometry(Gl& gl, std::initializer_list<int> attributeLengths, bool perInstance = false);
    ~Geometry();
    Q_DISABLE_COPY_MOVE(Geometry)

    template <typename Vertex>
    void setVertices(const std::vector<Vertex>& vertices)
    {
        upload(GL_ARRAY_BUFFER, m_buffers[0], vertices.data(), vertices.size() * sizeof(Vertex));
    }
    void setIndices(const std::vector<GLuint>& indices);
    void bind() const { m_gl.glBindVertexArray(m_array); }
    void drawTriangles(std::size_t firstIndex, std::size_t indexCount) const;
    void drawTriangles() const { drawTriangles(0, m_indexCount); }
    /// For screen.vert, which needs no attributes.
    void drawScreen() const;

private:
    void upload(GLenum target, GLuint buffer, const void* data, std::size_t bytes);

    Gl& m_gl;
    GLuint m_array = 0;
    std::array<GLuint, 2> m_buffers{};
    std::size_t m_indexCount = 0;
};

/// Adds the two triangles of a cell, given its corners at (0, 0), (1, 0), (0, 1) and (1, 1).
inline void addQuad(std::vector<GLuint>& indices, GLuint a, GLuint b, GLuint c, GLuint d)
{
    indices.insert(indices.end(), {a, c, d, a, d, b});
}

/// Adds the triangles of a grid of vertices that starts at index `first`.
void addGrid(std::vector<GLuint>& indices, glm::ivec2 vertices, GLuint first = 0);

/// A framebuffer that is made again when it is asked for in another shape.
class Target {
public:
    struct Shape {
        glm::ivec2 size{1};
        bool depth = false;

        GLenum format = GL_RGBA8;
        bool operator==(const Shape&) const = default;
    };

    /// Binds it and sets the viewport. Throws Error if it cannot be made.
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
