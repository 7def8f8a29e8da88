#include "render/OffscreenContext.h"

#include "core/base/Error.h"
#include "render/Gl.h"

namespace undine {

OffscreenContext::OffscreenContext()
{
    m_context.setFormat(glFormat());
    if (!m_context.create())
        throw Error(missingGlAdvice());
    m_surface.setFormat(m_context.format());
    m_surface.create();
    if (!m_context.makeCurrent(&m_surface))
        throw Error(missingGlAdvice());
    currentGl();
}

} // namespace undine
