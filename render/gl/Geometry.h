#pragma once

#include "core/base/Grid.h"
#include "render/gl/Gl.h"

#include <array>
#include <vector>

namespace undine {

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

} // namespace undine
