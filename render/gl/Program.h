#pragma once

#include "core/look/LookUniforms.h"
#include "core/shaders/ShaderSource.h"
#include "render/gl/Gl.h"

#include <functional>
#include <map>

namespace undine {

/// A linked shader. Setting a uniform that it does not use does nothing.
class Program {
public:
    /// Throws DriverError with the driver's log.
    Program(Gl& gl, const QString& vertexSource, const QString& fragmentSource, const QString& name);
    ~Program() { m_gl.glDeleteProgram(m_id); }
    Q_DISABLE_COPY_MOVE(Program)

    void bind();
    /// Those that the driver has kept, in both stages.
    int samplerCount() const;
    void set(const char* name, int value) { m_gl.glUniform1i(locationOf(name), value); }
    void set(const char* name, double value) { m_gl.glUniform1f(locationOf(name), value); }
    void set(const char* name, const glm::vec2& value) { m_gl.glUniform2fv(locationOf(name), 1, &value.x); }
    void set(const char* name, const glm::vec3& value) { m_gl.glUniform3fv(locationOf(name), 1, &value.x); }
    void set(const char* name, const std::vector<glm::vec4>& values);
    void set(const char* name, const glm::mat3& value);
    void set(const char* name, const glm::mat4& value);
    void set(const Uniform& uniform);
    /// Binds the texture to the next free unit.
    void setTexture(const char* name, GLuint texture, GLenum target = GL_TEXTURE_2D);

private:
    GLint locationOf(const char* name);

    Gl& m_gl;
    GLuint m_id;
    std::map<std::string, GLint, std::less<>> m_locations;
    int m_nextUnit = 0;
};

/// Rewrites a stage before it is compiled, given its file's name and its text. Tests put checks into shaders with it.
using ShaderFilter = std::function<QString(const QString&, const QString&)>;

/// Compiles each variant of a shader once.
class Programs {
public:
    explicit Programs(Gl& gl, ShaderFilter filter = {}) : m_gl(gl), m_filter(std::move(filter)) {}

    /// Binds the program made of two files in shaders/.
    Program& use(const QString& vertex, const QString& fragment, const ShaderFeatures& features = {});
    int compiledCount() const { return static_cast<int>(m_programs.size()); }

private:
    Gl& m_gl;
    ShaderFilter m_filter;
    std::map<std::tuple<QString, QString, ShaderFeatures>, std::unique_ptr<Program>> m_programs;
};

} // namespace undine
