#include "core/sculpt/TerrainMaps.h"

#include "core/sculpt/Refine.h"

namespace undine {

MapReader::MapReader(const Terrain& terrain, const QString& name)
{
    if (!terrain.maps.contains(name))
        return;
    m_map = terrain.maps.at(name);
    m_frame = GridFrame::over(netBounds(terrain), m_map.size());
}

void editMap(Terrain& terrain, const QString& name, const Box& box, const PlaceEdit& edit)
{
    if (!terrain.maps.contains(name) && terrain.maps.size() >= maxTerrainMaps)
        return;
    // Materials are drawn from 513 nodes at most. The mask must be as fine as what it protects.
    const int side = name == maskMapName ? std::max(terrain.detail.size().x, terrain.detail.size().y) : 0;
    const glm::ivec2 size(std::clamp(side, 513, maxTerrainMapSide));
    TerrainMap& map = terrain.maps.try_emplace(name, size).first->second;
    const GridFrame frame = GridFrame::over(netBounds(terrain), map.size());
    const Region nodes = frame.nodesUnder(box);
    const std::vector<Region> parts = nodes.empty() ? std::vector<Region>() : map.own(nodes);
    parallelFor(static_cast<int>(parts.size()), [&](int part) {
        parts[part].forEach([&](glm::ivec2 node) {
            const double value = std::clamp(edit(frame.worldOf(node), map[node]), -1.0, 1.0);
            map.owned(node) = static_cast<float>(std::round(value / terrainMapStep) * terrainMapStep);
        });
    });
}

} // namespace undine
