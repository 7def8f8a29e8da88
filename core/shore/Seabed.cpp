#include "core/shore/Seabed.h"

namespace undine {

Seabed::Seabed(const CompiledTerrain& terrain, double seaLevel, const GridFrame& frame)
    : m_frame(frame), m_depths(frame.size)
{
    m_depths.region().forEach([&](glm::ivec2 node) {
        m_depths[node] = static_cast<float>(seaLevel - terrain.heightAt(m_frame.worldOf(node)));
    });
    keepThinLand(terrain, seaLevel);
    findWater();
}

Seabed::Seabed(const GridFrame& frame, Grid<float> depths) : m_frame(frame), m_depths(std::move(depths))
{
    findWater();
}

void Seabed::findWater()
{
    m_nearestWet = Grid<glm::ivec2>(m_frame.size);
    m_depths.region().forEach([&](glm::ivec2 node) { m_nearestWet[node] = node; });
    spreadOutward(m_nearestWet, [&](glm::ivec2 node) { return isWet(node); });

    std::vector<glm::ivec2> border;
    m_depths.region().forEach([&](glm::ivec2 node) {
        if (isWet(node) && !(m_depths.contains(node - 1) && m_depths.contains(node + 1)))
            border.push_back(node);
    });
    joinToSea(border, border.empty());
}

// Land that stands between wet nodes dries the nearest of them.
void Seabed::keepThinLand(const CompiledTerrain& terrain, double seaLevel)
{
    const Grid<float> sampled = m_depths;
    const Box whole{atHeight(m_frame.low, 0), atHeight(m_frame.high, 0)};
    const auto keep = [&](const GridFrame& from, const auto& heights, const Box& box) {
        from.nodesUnder(box).clipped(from.nodesUnder(whole)).forEach([&](glm::ivec2 fine) {
            const auto depth = static_cast<float>(seaLevel - heights[fine]);
            if (depth > 0)
                return;
            const glm::dvec2 place = m_frame.nodeOf(from.worldOf(fine));
            if (!sampled.contains(glm::floor(place)) || !sampled.contains(place + 1.0))
                return;
            int wetCorners = 0;
            Region{place, place + 1.0}.forEach([&](glm::ivec2 corner) { wetCorners += sampled[corner] > 0 ? 1 : 0; });
            if (float& nearest = m_depths[glm::ivec2(place + 0.5)]; wetCorners >= 3)
                nearest = std::min(nearest, depth);
        });
    };
    const HeightField& field = terrain.field();
    if (!terrain.relief() || m_frame.cell().x > 5 * field.frame().cell().x) {
        keep(field.frame(), field.heights(), whole);
        return;
    }
    terrain.landTree()->descend(
        [&](const Box& box) {
            return box.low.y < seaLevel && box.high.y >= seaLevel && !m_frame.nodesUnder(box).empty();
        },
        [&](const Box& box) { keep(terrain.relief()->frame(), terrain.relief()->heights(), box); });
}

void Seabed::joinToSea(const std::vector<glm::ivec2>& openings, bool isLandlocked)
{
    m_landlocked = isLandlocked;
    m_reachesSea = Grid<unsigned char>(m_frame.size);
    std::vector<glm::ivec2> pending;
    std::ranges::copy_if(openings, std::back_inserter(pending), [&](glm::ivec2 node) { return isWet(node); });
    for (const glm::ivec2 node : pending)
        m_reachesSea[node] = 1;
    while (!pending.empty()) {
        const glm::ivec2 node = pending.back();
        pending.pop_back();
        for (const glm::ivec2 step : gridNeighbours) {
            if (m_depths.contains(node + step) && isWet(node + step) && !std::exchange(m_reachesSea[node + step], 1))
                pending.push_back(node + step);
        }
    }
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
