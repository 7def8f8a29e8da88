#include "render/gl/Gl.h"

#include "core/base/Text.h"

#include <QOpenGLContext>
#include <QOpenGLVersionFunctionsFactory>

namespace undine {
namespace {

bool isLlvmpipe(Gl& gl)
{
    return QByteArrayView(reinterpret_cast<const char*>(gl.glGetString(GL_RENDERER))).startsWith("llvmpipe");
}

} // namespace

QSurfaceFormat glFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL); // or NVIDIA's EGL, under Wayland, gives OpenGL ES
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::ResetNotification);
    return format;
}

QString missingGlAdvice()
{
    return Text::tr(
        "OpenGL 3.3 is not available. Update the graphics driver; or, on Linux, install Mesa "
        "(libgl1-mesa-dri) and set LIBGL_ALWAYS_SOFTWARE=1. Only the editor, `render`, `doctor` and `--gpu` need it.");
}

Gl& currentGl()
{
    QOpenGLContext* context = QOpenGLContext::currentContext();
    Gl* gl = context ? QOpenGLVersionFunctionsFactory::get<Gl>(context) : nullptr;
    if (!gl || !gl->initializeOpenGLFunctions())
        throw Error(missingGlAdvice());
    return *gl;
}

int integerOf(Gl& gl, GLenum name)
{
    GLint value = 0;
    gl.glGetIntegerv(name, &value);
    return value;
}

void checkDriver(Gl& gl)
{
    // A driver may hold several flags, and a lost context reports itself without end.
    constexpr int mostFlags = 8;
    QString fault;
    GLenum flag = GL_NO_ERROR;
    for (int i = 0; i < mostFlags && (flag = gl.glGetError()) != GL_NO_ERROR; ++i) {
        if (flag == GL_OUT_OF_MEMORY)
            fault = Text::tr("The graphics driver has run out of memory.");
        else if (flag == GL_INVALID_FRAMEBUFFER_OPERATION && fault.isEmpty())
            fault = Text::tr("The graphics driver cannot draw into a framebuffer that Undine needs.");
    }
    if (!fault.isEmpty())
        throw DriverError(fault);
}

void startFilling(Gl& gl)
{
    if (isLlvmpipe(gl))
        gl.glFlush();
}

void finishFilling(Gl& gl)
{
    if (isLlvmpipe(gl))
        gl.glFinish();
}

} // namespace undine
