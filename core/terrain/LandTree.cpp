#include "core/terrain/LandTree.h"

namespace undine {

LandTree::LandTree(const Relief& relief) : m_frame(relief.frame())
{
    m_levels.emplace_back((m_frame.size - 2) / blockCells + 1);
    while (m_levels.back().size() != glm::ivec2(1))
        m_levels.emplace_back((m_levels.back().size() + 1) / 2);
    update(relief, relief.heights().region());
}

void LandTree::update(const Relief& relief, const Region& nodes)
{
    for (int level = 0; level < std::ssize(m_levels) && !nodes.empty(); ++level) {
        const int side = blockCells << level;
        const Region blocks = Region{(nodes.first - 1) / side, nodes.last / side}.clipped(m_levels[level].region());
        parallelFor(blocks.last.y - blocks.first.y + 1, [&](int row) {
            for (glm::ivec2 at = blocks.first + glm::ivec2(0, row); at.x <= blocks.last.x; ++at.x)
                m_levels[level][at] = measure(relief.heights(), level, at);
        });
    }
}

LandTree::Node LandTree::measure(const ReliefHeights& heights, int level, glm::ivec2 at) const
{
    Node node{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest(), 0};
    const Region nodes = nodesOf(level, at);
    if (level == 0) {
        nodes.forEach([&](glm::ivec2 inside) {
            node.low = std::min(node.low, heights[inside]);
            node.high = std::max(node.high, heights[inside]);
        });
        return node;
    }
    float finer = 0;
    quartersOf(level, at).forEach([&](glm::ivec2 quarter) {
        const Node& part = m_levels[level - 1][quarter];
        node = {std::min(node.low, part.low), std::max(node.high, part.high), 0};
        finer = std::max(finer, part.error);
    });
    const int step = 1 << (level - 1);
    Grid<float> kept((nodes.last - nodes.first + 2 * step - 1) / (2 * step) * 2 + 1);
    kept.region().forEach([&](glm::ivec2 vertex) { kept[vertex] = heights.clamped(nodes.first + vertex * step); });
    float lost = 0;
    kept.region().forEach([&](glm::ivec2 vertex) {
        const glm::ivec2 odd = vertex & 1;
        lost = std::max(lost, std::abs(kept[vertex] - 0.5F * (kept[vertex - odd] + kept[vertex + odd])));
    });
    // However high a cliff is, it only moves sideways by half a cell.
    node.error = std::max(std::min(lost + finer, 0.5F * cellOf(level)), 2 * finer);
    return node;
}

Region LandTree::nodesOf(int level, glm::ivec2 at) const
{
    return {at * (blockCells << level), glm::min((at + 1) * (blockCells << level), m_frame.size - 1)};
}

Region LandTree::quartersOf(int level, glm::ivec2 at) const
{
    return Region{2 * at, 2 * at + 1}.clipped(m_levels[level - 1].region());
}

float LandTree::cellOf(int level) const
{
    return static_cast<float>(std::ldexp(std::max(m_frame.cell().x, m_frame.cell().y), level));
}

Box LandTree::boxOf(int level, glm::ivec2 at) const
{
    const Region nodes = nodesOf(level, at);
    return {atHeight(m_frame.worldOf(nodes.first), m_levels[level][at].low),
            atHeight(m_frame.worldOf(nodes.last), m_levels[level][at].high)};
}

float LandTree::errorOf(int level, glm::ivec2 at, double seaLevel) const
{
    const Node& node = m_levels[level][at];
    const bool hasWaterline = level > 0 && node.low < seaLevel && node.high > seaLevel;
    return hasWaterline ? std::max(1.4F * node.error, 0.2F * cellOf(level)) : 0.6F * node.error;
}

std::vector<LandBlock> LandTree::choose(const glm::dvec3& eye, double sharpness, double seaLevel,
                                        const std::function<bool(const Box&)>& shows) const
{
    std::vector<LandBlock> chosen;
    std::vector<LandBlock> pending{{static_cast<int>(m_levels.size()) - 1}};
    while (!pending.empty()) {
        LandBlock block = pending.back();
        pending.pop_back();
        const Box box = boxOf(block.level, block.at);
        if (!shows(box))
            continue;
        const double distance = glm::distance(eye, glm::clamp(eye, box.low, box.high));
        const double splitsWithin = sharpness * errorOf(block.level, block.at, seaLevel);
        if (distance >= splitsWithin) {
            // A neighbour that is as far away has a smaller error than this.
            block.skirt =
                static_cast<float>(3 * (distance + glm::length(box.size())) / sharpness + cellOf(block.level));
            chosen.push_back(block);
            continue;
        }
        const auto morph = static_cast<float>(std::min(2 - 2 * distance / splitsWithin, 1.0));
        quartersOf(block.level, block.at).forEach([&](glm::ivec2 quarter) {
            pending.push_back({block.level - 1, quarter, morph});
        });
    }
    return chosen;
}

void LandTree::descend(const std::function<bool(const Box&)>& enters,
                       const std::function<void(const Box&)>& visit) const
{
    std::vector<LandBlock> pending{{static_cast<int>(m_levels.size()) - 1}};
    while (!pending.empty()) {
        const LandBlock block = pending.back();
        pending.pop_back();
        if (!enters(boxOf(block.level, block.at)))
            continue;
        if (block.level == 0)
            visit(boxOf(0, block.at));
        else
            quartersOf(block.level, block.at).forEach([&](glm::ivec2 at) { pending.push_back({block.level - 1, at}); });
    }
}

} // namespace undine
