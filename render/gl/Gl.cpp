#include "render/gl/Gl.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QOpenGLContext>
#include <QOpenGLVersionFunctionsFactory>

#include <numeric>

namespace undine {

QSurfaceFormat glFormat()
{
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::ResetNotification);
    return format;
}

QString missingGlAdvice()
{
    return Text::tr(
        "OpenGL 3.3 is not available. Update the graphics driver; or, on Linux, install Mesa "
        "(libgl1-mesa-dri) and set LIBGL_ALWAYS_SOFTWARE=1. Only the editor, `render` and `--gpu` need it.");
}

Gl& currentGl()
{
    QOpenGLContext* context = QOpenGLContext::currentContext();
    Gl* gl = context ? QOpenGLVersionFunctionsFactory::get<Gl>(context) : nullptr;
    if (!gl || !gl->initializeOpenGLFunctions())
        throw Error(missingGlAdvice());
    return *gl;
}

void startFilling(Gl& gl)
{
    if (QByteArrayView(reinterpret_cast<const char*>(gl.glGetString(GL_RENDERER))).startsWith("llvmpipe"))
        gl.glFlush();
}

void setSampling(Gl& gl, Tiling tiling, Mipmaps mipmaps)
{
    const GLint wrap = tiling == Tiling::Repeated ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                       mipmaps == Mipmaps::None      ? GL_LINEAR
                       : mipmaps == Mipmaps::Nearest ? GL_LINEAR_MIPMAP_NEAREST
                                                     : GL_LINEAR_MIPMAP_LINEAR);

    if (mipmaps != Mipmaps::None)
        gl.glGenerateMipmap(GL_TEXTURE_2D);
}

Texture::Texture(Gl& gl) : m_gl(gl)
{
    gl.glGenTextures(1, &m_id);
    upload(FloatImage({1, 1}), GL_RGBA8, Tiling::Clamped, Mipmaps::None);
}

Texture::~Texture()
{
    m_gl.glDeleteTextures(1, &m_id);
}

void Texture::upload(const FloatImage& image, GLint format, Tiling tiling, Mipmaps mipmaps)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexImage2D(GL_TEXTURE_2D, 0, format, image.size().x, image.size().y, 0, GL_RGBA, GL_FLOAT,
                      image.values().data());
    setSampling(m_gl, tiling, mipmaps);
}

void Texture::allocate(glm::ivec2 size, GLint format)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexImage2D(GL_TEXTURE_2D, 0, format, size.x, size.y, 0, GL_RGBA, GL_FLOAT, nullptr);
}

void Texture::write(glm::ivec2 corner, const FloatImage& image)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, image.size().x, image.size().y, GL_RGBA, GL_FLOAT,
                         image.values().data());
}

void Texture::write(glm::ivec2 corner, const Grid<float>& values)
{
    m_gl.glBindTexture(GL_TEXTURE_2D, m_id);
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, values.size().x, values.size().y, GL_RED, GL_FLOAT,
                         values.values().data());
}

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
            throw Error(Text::tr("The graphics driver cannot make a picture of %1×%2 pixels.")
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
