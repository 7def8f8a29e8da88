#include "core/shore/Seabed.h"

namespace undine {

Seabed::Seabed(const HeightField& field, double seaLevel, int cells, double rim) : m_terrain(field.frame())
{
    const glm::dvec2 extent = m_terrain.high - m_terrain.low;
    m_margin = 0.35 * std::max(extent.x, extent.y);
    m_rim = std::min(rim, 1.5 * m_margin);
    const glm::dvec2 whole = extent + 2 * (m_margin + m_rim);
    const double cell = std::max(whole.x, whole.y) / cells;
    const glm::dvec2 counts = glm::ceil(whole / cell - 1e-6);
    const glm::dvec2 low = (m_terrain.low + m_terrain.high - counts * cell) / 2.0;
    m_frame = {low, low + counts * cell, glm::ivec2(counts) + 1};

    m_depths = Grid<float>(m_frame.size);
    m_depths.region().forEach([&](glm::ivec2 node) {
        m_depths[node] = static_cast<float>(seaLevel - field.heightAt(m_frame.worldOf(node)));
    });
    // A ridge that stands between two wet nodes dries the first of them.
    const Grid<float> sampled = m_depths;
    const int probes = static_cast<int>(std::ceil(cell / std::min(m_terrain.cell().x, m_terrain.cell().y)));
    Region::whole(m_frame.size - 1).forEach([&](glm::ivec2 node) {
        for (const glm::ivec2 step : {glm::ivec2(1, 0), {0, 1}}) {
            for (int probe = 1; probe <= std::min(probes, 8) && sampled[node] > 0 && sampled[node + step] > 0;
                 ++probe) {
                const double depth =
                    seaLevel - field.heightAt(m_frame.worldOf(
                                   glm::dvec2(node) + glm::dvec2(step) * (probe / (std::min(probes, 8) + 1.0))));
                if (depth <= 0)
                    m_depths[node] = std::min<float>(m_depths[node], depth);
            }
        }
    });

    m_reachesSea = Grid<unsigned char>(m_frame.size);
    m_depths.region().forEach([&](glm::ivec2 node) {
        m_reachesSea[node] = isWet(node) && !(m_depths.contains(node - 1) && m_depths.contains(node + 1));
        m_landlocked = m_landlocked && !m_reachesSea[node];
    });
    flood(m_reachesSea, [&](glm::ivec2 node) { return isWet(node); });
}

float Seabed::openness(glm::ivec2 node) const
{
    const glm::dvec2 place = m_frame.worldOf(node);
    return static_cast<float>(
        glm::smoothstep(0.08, 0.98, glm::distance(place, glm::clamp(place, m_terrain.low, m_terrain.high)) / m_margin));
}

float Seabed::nearBorder(glm::ivec2 node) const
{
    const glm::ivec2 inside = glm::min(node, m_frame.size - 1 - node);
    return 1 - static_cast<float>(glm::smoothstep(0.0, 0.25 * m_rim + m_frame.cell().x,
                                                  std::min(inside.x, inside.y) * m_frame.cell().x));
}

void blur(Grid<float>& grid, int radius)
{
    for (int pass = 0; pass < 4 && radius > 0; ++pass) {
        const int along = pass % 2;
        const glm::ivec2 step(1 - along, along);
        const Grid<float> before = grid;
        for (int line = 0; line < grid.size()[1 - along]; ++line) {
            glm::ivec2 at = (1 - step) * line;
            double sum = 0;
            for (int i = -radius; i <= radius; ++i)
                sum += before.clamped(at + step * i);
            for (; grid.contains(at); at += step) {
                grid[at] = static_cast<float>(sum / (2 * radius + 1));
                sum += before.clamped(at + step * (radius + 1)) - before.clamped(at - step * radius);
            }
        }
    }
}

} // namespace undine
