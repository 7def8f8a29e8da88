#pragma once

#include "core/formats/FloatImage.h"
#include "render/gl/Gl.h"

namespace undine {

enum class Tiling { Clamped, Repeated };

/// From cheap to good. Anisotropic filtering is not used: Mesa's software renderer takes minutes over a horizon with
/// it.
enum class Mipmaps { None, Nearest, Blended };

/// For the bound texture.
void setSampling(Gl& gl, Tiling tiling, Mipmaps mipmaps, GLenum target = GL_TEXTURE_2D);

class Texture {
public:
    explicit Texture(Gl& gl);
    ~Texture();
    Q_DISABLE_COPY_MOVE(Texture)

    void upload(const FloatImage& image, GLint format, Tiling tiling, Mipmaps mipmaps);
    /// A mesh's sRGB texture, tiled and mipmapped. A null image gives white.
    void uploadBaseColor(QImage image);
    /// Makes room for drawing into it.
    void allocate(glm::ivec2 size, GLint format);
    /// Takes texels of any layout and type, or null for none. Throws DriverError if it is too large, as those above do.
    void store(glm::ivec2 size, GLint format, GLenum layout, GLenum type, const void* texels);
    /// Replaces a rectangle. A grid of floats is for a texture of one channel.
    void write(glm::ivec2 corner, const FloatImage& image);
    void write(glm::ivec2 corner, const Grid<float>& values);
    void writeBytes(glm::ivec2 corner, glm::ivec2 size, const void* rgba);
    GLuint id() const { return m_id; }

private:
    Gl& m_gl;
    GLuint m_id = 0;
};

} // namespace undine
