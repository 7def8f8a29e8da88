#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace undine {

/// An OpenGL 3.3 context without a window. It is current from when it is made.
class OffscreenContext {
public:
    /// Throws Error with advice if the system cannot give one.
    OffscreenContext();

private:
    QOffscreenSurface m_surface;
    QOpenGLContext m_context;
};

} // namespace undine
