#include "render/gl/OffscreenContext.h"

#include "core/base/Error.h"
#include "render/gl/Gl.h"

namespace undine {

OffscreenSurface::OffscreenSurface()
{
    setFormat(glFormat());
    create();
}

OffscreenContext::OffscreenContext(OffscreenSurface* surface)
{
    m_context.setFormat(glFormat());
    if (!m_context.create() || !m_context.makeCurrent(surface ? surface : &m_ownSurface.emplace()))
        throw Error(missingGlAdvice());
    currentGl();
}

} // namespace undine
