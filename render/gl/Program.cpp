#include "render/gl/Program.h"

#include "core/base/Text.h"

namespace undine {

// QOpenGLShaderProgram is not used, since it prints all of a source that fails.
GLuint linkProgram(Gl& gl, const QString& vertexSource, const QString& fragmentSource, const QString& name)
{
    const GLuint program = gl.glCreateProgram();
    std::array<char, 2048> log{};
    GLint isSound = GL_TRUE;
    for (const auto& [stage, source] : {std::pair(GL_VERTEX_SHADER, vertexSource.toLatin1()),
                                        std::pair(GL_FRAGMENT_SHADER, fragmentSource.toLatin1())}) {
        if (isSound != GL_TRUE)
            break;
        const GLuint shader = gl.glCreateShader(stage);
        const char* text = source.constData();
        gl.glShaderSource(shader, 1, &text, nullptr);
        gl.glCompileShader(shader);
        gl.glGetShaderiv(shader, GL_COMPILE_STATUS, &isSound);
        gl.glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        gl.glAttachShader(program, shader);
        gl.glDeleteShader(shader); // it lasts as long as the program
    }
    if (isSound == GL_TRUE) {
        gl.glLinkProgram(program);
        gl.glGetProgramiv(program, GL_LINK_STATUS, &isSound);
        gl.glGetProgramInfoLog(program, log.size(), nullptr, log.data());
    }
    if (isSound != GL_TRUE) {
        gl.glDeleteProgram(program);
        throw DriverError(name, Text::tr("the graphics driver rejected this shader: %1").arg(log.data()));
    }
    // WaveBuffer binds to these points.
    for (const auto& [blockName, point] : {std::pair("UndineWaves", 0), {"UndineWeather", 1}}) {
        if (const GLuint block = gl.glGetUniformBlockIndex(program, blockName); block != GL_INVALID_INDEX)
            gl.glUniformBlockBinding(program, block, point);
    }
    return program;
}

void Program::bind()
{
    m_gl.glUseProgram(m_id);
    m_nextUnit = 1; // unit 0 stays free for uploads
}

int Program::samplerCount() const
{
    GLint uniforms = 0;
    m_gl.glGetProgramiv(m_id, GL_ACTIVE_UNIFORMS, &uniforms);
    int samplers = 0;
    for (GLuint i = 0; static_cast<GLint>(i) < uniforms; ++i) {
        GLint type = 0;
        m_gl.glGetActiveUniformsiv(m_id, 1, &i, GL_UNIFORM_TYPE, &type);
        samplers += type == GL_SAMPLER_2D || type == GL_SAMPLER_2D_ARRAY ? 1 : 0;
    }
    return samplers;
}

GLint Program::locationOf(const char* name)
{
    const auto found = m_locations.find(name);
    return found != m_locations.end() ? found->second : m_locations[name] = m_gl.glGetUniformLocation(m_id, name);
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

void Program::replaceLastTexture(GLuint texture)
{
    m_gl.glActiveTexture(GL_TEXTURE0 + m_nextUnit - 1);
    m_gl.glBindTexture(GL_TEXTURE_2D, texture);
    m_gl.glActiveTexture(GL_TEXTURE0);
}

} // namespace undine
