#include "render/scene/FlowAndZoneMaps.h"

namespace undine {

void FlowAndZoneMaps::update(const Surface& surface)
{
    const ZoneAtlasPtr zones = surface.zones ? surface.zones->atlas() : nullptr;
    if (!surface.flow && !zones)
        return;
    const Flow flow = surface.water().flow;
    const glm::ivec2 flowSize = surface.flow ? glm::ivec2(flow.width, flow.height) : glm::ivec2(0);
    const glm::ivec2 zoneSize =
        zones ? glm::ivec2(ZoneAtlas::width, zones->texels().size() / ZoneAtlas::width) : glm::ivec2(0);
    const glm::ivec2 size(std::max(flowSize.x, zoneSize.x), flowSize.y + zoneSize.y);
    if (size != m_size || flowSize.y != m_firstZoneRow) {
        m_texture.store(size, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        m_size = size;
        m_firstZoneRow = flowSize.y;
        m_flow.reset();
        m_zones.reset();
    }
    if (std::exchange(m_flow, surface.flow) != surface.flow && surface.flow)
        m_texture.writeBytes({0, 0}, flowSize, flow.texels);
    if (std::exchange(m_zones, zones) != zones && zones)
        m_texture.writeBytes({0, m_firstZoneRow}, zoneSize, zones->texels().data());
}

} // namespace undine
