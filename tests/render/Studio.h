#pragma once

#include "render/Renderer.h"
#include "render/gl/OffscreenContext.h"
#include "tests/support/Pixels.h"
#include "tests/support/Testing.h"

namespace undine {

/// Renders small pictures, and reuses what it can between them.
class Studio {
public:
    QImage shoot(const Preset& preset, const Camera& camera, const RenderOptions& options = {}, double time = 0,
                 glm::ivec2 size = {161, 121})
    {
        const SurfacePtr surface = compile(preset, m_frame.surface);
        m_frame = {surface, bakeLookTextures(preset.values, 128, m_frame.textures, surface->stateLooks()),
                   camera,  size,
                   time,    options};
        renderer.render(m_frame);
        return renderer.image();
    }

    OffscreenContext context;
    Renderer renderer;

private:
    Frame m_frame;
};

} // namespace undine
