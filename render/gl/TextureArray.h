#pragma once

#include "render/gl/Texture.h"

namespace undine {

/// Maps of one size and format, which together take one sampler.
class TextureArray {
public:
    explicit TextureArray(Gl& gl);
    ~TextureArray();
    Q_DISABLE_COPY_MOVE(TextureArray)

    /// The contents are undefined after a change of size. It is read texel by texel until `finishTiles`.
    void allocate(glm::ivec2 size, int layers, GLint format);
    void write(int layer, const FloatImage& image);
    /// Binds a framebuffer that has this layer, and sets the viewport.
    void drawInto(int layer);
    /// Makes each layer a mipmapped tile.
    void finishTiles(Mipmaps mipmaps);
    GLuint id() const { return m_id; }

private:
    Gl& m_gl;
    GLuint m_id = 0;
    GLuint m_framebuffer = 0;
    glm::ivec3 m_size{0};
};

} // namespace undine
