#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>

#include <optional>

namespace undine {

/// It must be made and destroyed on the UI thread.
class OffscreenSurface : public QOffscreenSurface {
public:
    OffscreenSurface();
};

/// An OpenGL 3.3 context without a window. It is current from when it is made.
class OffscreenContext {
public:
    /// Throws Error with advice if the system cannot give one. Other threads than the UI's must bring a surface.
    explicit OffscreenContext(OffscreenSurface* surface = nullptr);

private:
    std::optional<OffscreenSurface> m_ownSurface;
    QOpenGLContext m_context;
};

} // namespace undine
