#pragma once

#include "core/surface/Surface.h"
#include "render/gl/Texture.h"

namespace undine {

/// One texture with the flow map, and the zone map below it.
class FlowAndZoneMaps {
public:
    explicit FlowAndZoneMaps(Gl& gl) : m_texture(gl) {}

    /// Uploads whichever has changed.
    void update(const Surface& surface);

    GLuint id() const { return m_texture.id(); }
    glm::ivec2 size() const { return m_size; }
    int firstZoneRow() const { return m_firstZoneRow; }

private:
    Texture m_texture;
    FlowPtr m_flow;
    ZoneAtlasPtr m_zones;
    glm::ivec2 m_size{1};
    int m_firstZoneRow = 0;
};

} // namespace undine
