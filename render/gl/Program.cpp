#include "render/gl/Program.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

namespace undine {

Program::Program(Gl& gl, const QString& vertexSource, const QString& fragmentSource, const QString& name) : m_gl(gl)
{
    if (!m_program.addShaderFromSourceCode(QOpenGLShader::Vertex, vertexSource) ||
        !m_program.addShaderFromSourceCode(QOpenGLShader::Fragment, fragmentSource) || !m_program.link())
        throw Error(name, Text::tr("the graphics driver rejected this shader: %1").arg(m_program.log()));
    // WaveBuffer binds to point 0.
    if (const GLuint block = gl.glGetUniformBlockIndex(m_program.programId(), "UndineWaves"); block != GL_INVALID_INDEX)
        gl.glUniformBlockBinding(m_program.programId(), block, 0);
}

void Program::bind()
{
    m_program.bind();
    m_nextUnit = 1; // unit 0 stays free for uploads
}

GLint Program::locationOf(const char* name)
{
    const auto found = m_locations.find(name);
    return found != m_locations.end() ? found->second : m_locations[name] = m_program.uniformLocation(name);
}

void Program::set(const char* name, const std::vector<glm::vec4>& values)
{
    m_gl.glUniform4fv(locationOf(name), values.size(), &values.front().x);
}

void Program::set(const char* name, const glm::mat3& value)
{
    m_gl.glUniformMatrix3fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const char* name, const glm::mat4& value)
{
    m_gl.glUniformMatrix4fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const Uniform& uniform)
{
    const char* name = uniform.name.constData();
    if (uniform.length == 1)
        set(name, uniform.value.x);
    else if (uniform.length == 2)
        set(name, glm::vec2(uniform.value));
    else if (uniform.length == 3)
        set(name, glm::vec3(uniform.value));
    else
        set(name, std::vector{glm::vec4(uniform.value)});
}

void Program::setTexture(const char* name, GLuint texture, GLenum target)
{
    if (locationOf(name) < 0)
        return;
    m_gl.glActiveTexture(GL_TEXTURE0 + m_nextUnit);
    m_gl.glBindTexture(target, texture);
    m_gl.glActiveTexture(GL_TEXTURE0);
    set(name, m_nextUnit++);
}

Program& Programs::use(const QString& vertex, const QString& fragment, const ShaderFeatures& features)
{
    auto& program = m_programs[{vertex, fragment, features}];
    if (!program)
        program = std::make_unique<Program>(m_gl, assembleShader(vertex, features), assembleShader(fragment, features),
                                            fragment);
    program->bind();
    return *program;
}

} // namespace undine
