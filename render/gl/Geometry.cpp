#include "render/gl/Geometry.h"

#include <numeric>

namespace undine {

Geometry::Geometry(Gl& gl, std::initializer_list<int> attributeLengths, bool perInstance) : m_gl(gl)
{
    gl.glGenVertexArrays(1, &m_array);
    gl.glGenBuffers(2, m_buffers.data());
    bind();
    gl.glBindBuffer(GL_ARRAY_BUFFER, m_buffers[0]);
    const GLsizei stride = std::accumulate(attributeLengths.begin(), attributeLengths.end(), 0) * sizeof(float);
    GLuint location = 0;
    std::size_t offset = 0;
    for (const int length : attributeLengths) {
        gl.glEnableVertexAttribArray(location);
        gl.glVertexAttribPointer(location, length, GL_FLOAT, GL_FALSE, stride, reinterpret_cast<void*>(offset));
        gl.glVertexAttribDivisor(location++, perInstance ? 1 : 0);
        offset += length * sizeof(float);
    }
}

Geometry::~Geometry()
{
    m_gl.glDeleteBuffers(2, m_buffers.data());
    m_gl.glDeleteVertexArrays(1, &m_array);
}

void Geometry::upload(GLenum target, GLuint buffer, const void* data, std::size_t bytes)
{
    bind();
    m_gl.glBindBuffer(target, buffer);
    m_gl.glBufferData(target, static_cast<GLsizeiptr>(bytes), data, GL_DYNAMIC_DRAW);
}

void Geometry::setIndices(const std::vector<GLuint>& indices)
{
    upload(GL_ELEMENT_ARRAY_BUFFER, m_buffers[1], indices.data(), indices.size() * sizeof(GLuint));
    m_indexCount = indices.size();
}

void Geometry::drawTriangles(std::size_t firstIndex, std::size_t indexCount) const
{
    bind();
    if (indexCount > 0)
        m_gl.glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT,
                            reinterpret_cast<void*>(firstIndex * sizeof(GLuint)));
}

void Geometry::drawScreen() const
{
    bind();
    m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
}

void addGrid(std::vector<GLuint>& indices, glm::ivec2 vertices, GLuint first)
{
    Region::whole(vertices - 1).forEach([&](glm::ivec2 cell) {
        const GLuint corner = first + cell.y * vertices.x + cell.x;
        addQuad(indices, corner, corner + 1, corner + vertices.x, corner + vertices.x + 1);
    });
}

} // namespace undine
