#include "core/terrain/HeightField.h"

namespace undine {
namespace {

GridFrame squareCelledFrame(const Box& bounds, int cells)
{
    GridFrame frame = GridFrame::over(bounds, {2, 2});
    const glm::dvec2 extent = frame.high - frame.low;
    frame.size =
        glm::max(glm::ivec2(glm::round(extent / std::max(extent.x, extent.y) * static_cast<double>(cells))), 16) + 1;
    return frame;
}

} // namespace

HeightField::HeightField(const TerrainMesh& mesh, int cells)
    : m_cells(cells), m_frame(squareCelledFrame(mesh.bounds(), cells)),
      m_heights(m_frame.size, static_cast<float>(mesh.bounds().low.y)), m_covered(m_frame.size)
{
    fill(mesh, m_heights.region());
}

void HeightField::update(const TerrainMesh& mesh, const Box& changed)
{
    if (squareCelledFrame(mesh.bounds(), m_cells) != m_frame)
        *this = HeightField(mesh, m_cells);
    else if (!changed.empty())
        fill(mesh, m_frame.nodesUnder(changed));
}

void HeightField::fill(const TerrainMesh& mesh, const Region& region)
{
    region.forEach([&](glm::ivec2 node) { m_covered[node] = 0; });
    rasterize(mesh, m_frame, region, [&](glm::ivec2 node, double height, const glm::dvec2&) {
        if (!m_covered[node] || height > m_heights[node])
            m_heights[node] = static_cast<float>(height);
        m_covered[node] = 1;
    });
    if (std::memchr(m_covered.values().data(), 0, m_covered.values().size()))
        spreadOutward(m_heights, [&](glm::ivec2 node) { return covers(node); });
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
