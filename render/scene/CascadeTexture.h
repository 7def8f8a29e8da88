#pragma once

#include "render/gl/Program.h"
#include "render/gl/Texture.h"
#include "render/scene/Frame.h"

namespace undine {

/// The cascades' tiles. Below high quality they are the one baked frame that games play. At high quality the short ones
/// are transformed for each picture, and are the first layers of an array.
class CascadeTexture {
public:
    explicit CascadeTexture(Gl& gl) : m_gl(gl), m_baked(gl) { gl.glGenTextures(1, &m_layers); }
    ~CascadeTexture() { m_gl.glDeleteTextures(1, &m_layers); }
    Q_DISABLE_COPY_MOVE(CascadeTexture)

    void update(const Frame& frame);
    void applyTo(Program& program) const;

private:
    void transform(const Frame& frame);

    Gl& m_gl;
    Texture m_baked;
    GLuint m_layers = 0;
    std::vector<unsigned char> m_bakedBytes;
    std::optional<double> m_transformedTime;
    glm::vec2 m_clock{0};
};

} // namespace undine
