#include "render/scene/GroundTextures.h"

#include "core/look/CoastMap.h"
#include "core/preset/StyleParams.h"

namespace undine {

void GroundTextures::update(const SurfacePtr& shown, const LookTextures& textures)
{
    const Surface& surface = *shown;
    const glm::dvec3& sunDirection = textures.sky->sunDirection;
    const bool hasMaterials = surface.bed && usesMaterials(surface.look);
    const bool hasSameCover = hasMaterials ? m_covered && haveSameCover(*m_covered, surface) &&
                                                 m_map->textureColors == textures.materialColors()
                                           : !m_covered;
    Coast coast{isEverSet(surface, shoreLines::count)};
    if (coast.isWanted) {
        coast.flow = surface.flow;
        coast.levels =
            surface.plan ? glm::dvec2(surface.plan->levels().low, surface.plan->levels().high) : glm::dvec2(0);
    }
    if (surface.bed == m_terrain && surface.seaLevel == m_seaLevel && sunDirection == m_sunDirection &&
        coast == m_coast && hasSameCover)
        return;
    m_covered = hasMaterials ? shown : nullptr;
    m_coast = coast;
    m_terrain = surface.bed;
    m_seaLevel = surface.seaLevel;
    m_sunDirection = sunDirection;
    const auto before = std::exchange(m_map, nullptr);
    if (m_terrain) {
        GroundMap map = buildGroundMap(*m_terrain, m_seaLevel, sunDirection);
        if (coast.isWanted)
            addCoast(map, surface);
        if (hasMaterials)
            addGroundCover(map, surface, textures.materialColors());
        m_map = std::make_shared<GroundMap>(std::move(map));
    }
    if (!m_map || !before || before->textureSize() != m_map->textureSize() || before->reliefSize != m_map->reliefSize) {
        m_uploaded = {};
        m_mapTexture.allocate(m_map ? m_map->textureSize() : glm::ivec2(1), GL_RGBA16F);
        m_landHeights.allocate(m_map ? glm::max(m_map->reliefSize, 1) : glm::ivec2(1), GL_R32F);
    }
    if (!m_map)
        return;
    m_mapTexture.write({0, 0}, m_map->nodes);
    if (coast.isWanted)
        m_mapTexture.write({0, m_map->firstCoastRow()}, m_map->coast);
    if (hasMaterials)
        m_mapTexture.write({0, m_map->firstCoverRow()}, m_map->cover);
    // Within this of the level that they are above, halves keep 4 mm.
    constexpr double mostRise = 8;
    if (m_terrain->relief())
        uploadRelief(*m_terrain->relief(), m_uploaded.empty() || std::abs(m_reliefLevel - m_seaLevel) > mostRise);
}

void GroundTextures::uploadRelief(const Relief& relief, bool levelMoved)
{
    constexpr int side = 32;
    const Region texels = Region::whole(m_map->quarterSize());
    Grid<unsigned char> stale(texels.last / side + 1, levelMoved);
    if (levelMoved)
        m_reliefLevel = m_seaLevel;
    for (const Region& part : relief.heights().partsApartFrom(m_uploaded)) {
        Grid<float> heights(part.last - part.first + 1);
        for (glm::ivec2 at = part.first; at.y <= part.last.y; ++at.y)
            std::copy_n(&relief.heights()[at], heights.size().x, &heights[at - part.first]);
        m_landHeights.write(part.first, heights);
        Region{{0, 0}, {1, 1}}.forEach([&](glm::ivec2 quarter) {
            const Region inside =
                Region{part.first - quarter * texels.last, part.last + 1 - quarter * texels.last}.clipped(texels);
            if (!inside.empty())
                Region{inside.first / side, inside.last / side}.forEach([&](glm::ivec2 tile) { stale[tile] = 1; });
        });
    }
    stale.region().forEach([&](glm::ivec2 tile) {
        if (const Region part = Region{tile * side, (tile + 1) * side - 1}.clipped(texels); stale[tile])
            m_mapTexture.write(part.first + glm::ivec2(0, m_map->nodes.size().y),
                               m_map->reliefTexels(relief, part, m_reliefLevel));
    });
    m_uploaded = relief.heights();
}

void GroundTextures::applyTo(Program& program) const
{
    program.setTexture("undineGroundMap", m_mapTexture.id());
    program.set("undineReliefRise", m_reliefLevel - m_seaLevel);
}

} // namespace undine
