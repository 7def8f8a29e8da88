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
    // Land that stands between wet nodes dries the nearest of them.
    const Grid<float> sampled = m_depths;
    field.heights().region().forEach([&](glm::ivec2 fine) {
        const auto depth = static_cast<float>(seaLevel - field.heights()[fine]);
        if (depth > 0)
            return;
        const glm::dvec2 place = m_frame.nodeOf(m_terrain.worldOf(fine));
        int wetCorners = 0;
        Region{place, place + 1.0}.forEach([&](glm::ivec2 corner) { wetCorners += sampled[corner] > 0 ? 1 : 0; });
        if (float& nearest = m_depths[glm::ivec2(place + 0.5)]; wetCorners >= 3)
            nearest = std::min(nearest, depth);
    });

    m_reachesSea = Grid<unsigned char>(m_frame.size);
    std::vector<glm::ivec2> pending;
    m_depths.region().forEach([&](glm::ivec2 node) {
        m_reachesSea[node] = isWet(node) && !(m_depths.contains(node - 1) && m_depths.contains(node + 1));
        if (m_reachesSea[node])
            pending.push_back(node);
    });
    m_landlocked = pending.empty();
    while (!pending.empty()) {
        const glm::ivec2 node = pending.back();
        pending.pop_back();
        for (const glm::ivec2 step : gridNeighbours) {
            if (m_depths.contains(node + step) && isWet(node + step) && !std::exchange(m_reachesSea[node + step], 1))
                pending.push_back(node + step);
        }
    }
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

void Seabed::blurOverWater(Grid<float>& values, int radius) const
{
    // Two passes of a box in each direction, each within one unbroken run of water.
    std::vector<double> sums;
    for (int pass = 0; pass < 4 && radius > 0; ++pass) {
        const glm::ivec2 step(1 - pass % 2, pass % 2);
        for (int line = 0; line < values.size()[1 - pass % 2]; ++line) {
            for (glm::ivec2 start = (1 - step) * line; values.contains(start);
                 start += step * static_cast<int>(sums.size())) {
                sums.assign(1, 0);
                for (glm::ivec2 at = start; values.contains(at) && isWet(at); at += step)
                    sums.push_back(sums.back() + values[at]);
                const int count = static_cast<int>(sums.size()) - 1;
                for (int i = 0; i < count; ++i) {
                    const int first = std::max(i - radius, 0);
                    const int end = std::min(i + radius + 1, count);
                    values[start + step * i] = static_cast<float>((sums[end] - sums[first]) / (end - first));
                }
            }
        }
    }
}

} // namespace undine
