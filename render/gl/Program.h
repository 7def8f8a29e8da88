#pragma once

#include "core/look/LookUniforms.h"
#include "core/shaders/ShaderSource.h"
#include "render/gl/Gl.h"

#include <functional>
#include <map>

namespace undine {

/// Compiles and links, and returns the name of the program. Throws DriverError with the driver's log.
GLuint linkProgram(Gl& gl, const QString& vertexSource, const QString& fragmentSource, const QString& name);

/// A linked shader. Setting a uniform that it does not use does nothing.
class Program {
public:
    /// Takes over what linkProgram returned.
    Program(Gl& gl, GLuint id) : m_gl(gl), m_id(id) {}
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
    /// Binds another texture in the place of the last that was set.
    void replaceLastTexture(GLuint texture);

private:
    GLint locationOf(const char* name);

    Gl& m_gl;
    GLuint m_id;
    std::map<std::string, GLint, std::less<>> m_locations;
    int m_nextUnit = 0;
};

/// Rewrites a stage before it is compiled, given its file's name and its text. Tests put checks into shaders with it.
using ShaderFilter = std::function<QString(const QString&, const QString&)>;

/// Two files in shaders/, and their switches.
struct ShaderVariant {
    QString vertex;
    QString fragment;
    ShaderFeatures features;

    bool operator<(const ShaderVariant& other) const
    {
        return std::tie(vertex, fragment, features) < std::tie(other.vertex, other.fragment, other.features);
    }
};

/// Compiles each variant of a shader once.
class Programs {
public:
    explicit Programs(Gl& gl, ShaderFilter filter = {});
    ~Programs();
    Q_DISABLE_COPY_MOVE(Programs)

    /// Binds the program made of two files in shaders/.
    Program& use(const QString& vertex, const QString& fragment, const ShaderFeatures& features = {});
    int compiledCount() const { return static_cast<int>(m_programs.size()); }
    /// How long `use` has spent compiling and linking.
    double blockedMilliseconds() const { return m_blockedMilliseconds; }

    /// From now on `use` never compiles. It queues a variant that it lacks, and binds one that differs only in what
    /// comes and goes during play, such as wakes. With none of those it binds one that draws nothing, which is a miss.
    /// Throws Error if the driver cannot share a context.
    void compileInBackground();
    bool compilesInBackground() const { return m_background != nullptr; }
    bool isCompiling() const;
    /// Takes up the queued programs once all are ready, so that the passes change together. Returns whether it did.
    /// Throws DriverError for one that the driver rejected.
    bool collect();
    qint64 missCount() const { return m_missCount; }

private:
    struct Background;

    Program& compiledNow(const ShaderVariant& variant);
    Program& readyOrStandIn(const ShaderVariant& variant);

    Gl& m_gl;
    ShaderFilter m_filter;
    std::map<ShaderVariant, std::unique_ptr<Program>> m_programs;
    std::unique_ptr<Background> m_background;
    double m_blockedMilliseconds = 0;
    qint64 m_missCount = 0;
};

} // namespace undine
