#include "core/terrain/HeightField.h"

namespace undine {

HeightField::HeightField(const TerrainMesh& mesh, int cells)
    : m_cells(cells), m_frame(frameOver(mesh)), m_heights(m_frame.size, static_cast<float>(mesh.bounds().low.y)),
      m_sources(cells == 0 ? m_frame.size : glm::ivec2(0)), m_covered(m_frame.size)
{
    fill(mesh, m_heights.region());
}

HeightField::HeightField(const TerrainMesh& mesh) : HeightField(mesh, 0) {}

GridFrame HeightField::frameOver(const TerrainMesh& mesh) const
{
    GridFrame frame = GridFrame::over(mesh.bounds(), mesh.vertices().size());
    const glm::dvec2 extent = frame.high - frame.low;
    if (m_cells > 0)
        frame.size = glm::max(glm::ivec2(glm::round(extent / std::max(extent.x, extent.y) * (1.0 * m_cells))), 16) + 1;
    return frame;
}

Region HeightField::update(const TerrainMesh& mesh, const Box& changed)
{
    if (frameOver(mesh) == m_frame)
        return changed.empty() ? Region() : fill(mesh, m_frame.nodesUnder(changed));
    *this = HeightField(mesh, m_cells);
    return m_heights.region();
}

Region HeightField::fill(const TerrainMesh& mesh, const Region& region)
{
    const glm::dvec2 firstUv = mesh.uvAt({0, 0});
    const glm::dvec2 perUv = 1.0 / (mesh.uvAt(mesh.vertices().size() - 1) - firstUv);
    region.forEach([&](glm::ivec2 node) { m_covered[node] = 0; });
    rasterize(mesh, m_frame, region, [&](glm::ivec2 node, const Sheet& sheet) {
        if (std::exchange(m_covered[node], 1) && sheet.height <= m_heights[node])
            return;
        m_heights[node] = static_cast<float>(sheet.height);
        if (!m_sources.empty())
            m_sources[node] = {(sheet.uv - firstUv) * perUv, sheet.height - sheet.lift};
    });
    if (coversAll())
        return region;
    const auto isCovered = [&](glm::ivec2 node) { return covers(node); };
    spreadOutward(m_heights, isCovered);
    const Grid<glm::vec3> before = m_sources;
    spreadOutward(m_sources, isCovered);
    Region changed = region;
    before.region().forEach([&](glm::ivec2 node) {
        if (before[node] != m_sources[node])
            changed.add({node, node});
    });
    return changed;
}

bool HeightField::coversAll() const
{
    return !std::memchr(m_covered.values().data(), 0, m_covered.values().size());
}

double HeightField::lowestEdge() const
{
    const glm::ivec2 last = m_frame.size - 1;
    float lowest = m_heights[last];
    for (int column = 0; column <= last.x; ++column)
        lowest = std::min({lowest, m_heights[{column, 0}], m_heights[{column, last.y}]});
    for (int row = 0; row <= last.y; ++row)
        lowest = std::min({lowest, m_heights[{0, row}], m_heights[{last.x, row}]});
    return lowest;
}

} // namespace undine
