#include "core/erosion/Drainage.h"

#include "core/base/Random.h"

#include <queue>

namespace undine {
namespace {

/// Returns the nodes that it reached, lowest first.
std::vector<glm::ivec2> floodFromOutlets(Grid<float>& levels, Grid<unsigned char> isReached)
{
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> front;
    const Grid<unsigned char> isOutlet = isReached;
    const int columns = levels.size().x;
    levels.region().forEach([&](glm::ivec2 node) {
        const auto leadsInland = [&](glm::ivec2 step) { return isOutlet.clamped(node + step) == 0; };
        if (isOutlet[node] && std::ranges::any_of(eightNeighbours, leadsInland))
            front.emplace(levels[node], node.y * columns + node.x);
    });
    std::vector<glm::ivec2> order;
    while (!front.empty()) {
        const glm::ivec2 node(front.top().second % columns, front.top().second / columns);
        front.pop();
        if (!isOutlet[node])
            order.push_back(node);
        const float above = std::nextafter(levels[node], std::numeric_limits<float>::max());
        for (const glm::ivec2 step : eightNeighbours) {
            const glm::ivec2 next = node + step;
            if (!levels.contains(next) || std::exchange(isReached[next], 1))
                continue;
            levels[next] = std::max(levels[next], above);
            front.emplace(levels[next], next.y * columns + next.x);
        }
    }
    return order;
}

} // namespace

Drainage::Drainage(const Grid<float>& heights, const Grid<unsigned char>& lakes, std::optional<std::uint64_t> seed)
    : filled(heights), areas(heights.size(), 1)
{
    const Grid<unsigned char> isOutlet = tabulated(heights.size(), [&](glm::ivec2 node) -> unsigned char {
        return heights[node] <= 0 || lakes[node] || !heights.contains(node - 1) || !heights.contains(node + 1);
    });
    order = floodFromOutlets(filled, isOutlet);
    receivers = tabulated(heights.size(), [&](glm::ivec2 node) {
        if (isOutlet[node])
            return node;
        // Each neighbour gets six of these random bits.
        auto bits =
            static_cast<std::uint64_t>(seed ? randomUnit(*seed, node.y * heights.size().x + node.x) * 0x1p48 : 0);
        glm::ivec2 receiver = node;
        double steepest = 0;
        for (const glm::ivec2 step : eightNeighbours) {
            const double luck = 1 + static_cast<double>(std::exchange(bits, bits >> 6) & 63) / 80;
            const double slope = static_cast<double>(filled[node] - filled[node + step]) / lengthOfStep(step) * luck;
            if (slope > steepest) {
                steepest = slope;
                receiver = node + step;
            }
        }
        return receiver;
    });
    for (auto node = order.rbegin(); node != order.rend(); ++node)
        areas[receivers[*node]] += areas[*node];
}

} // namespace undine
