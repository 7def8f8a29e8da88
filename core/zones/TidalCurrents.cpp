#include "core/zones/TidalCurrents.h"

#include "core/zones/PotentialFlow.h"

namespace undine {
namespace {

constexpr double mostTidalNodes = 160000;
constexpr std::array<double, 3> thirds{-1.0 / 3, 0, 1.0 / 3};

class TidalGrid {
public:
    explicit TidalGrid(const TidalBasins& basins) : m_basins(basins)
    {
        const Box box = basins.bed->mesh().bounds();
        m_cell = powerOfTwoFrom(std::max(std::sqrt(box.size().x * box.size().z / mostTidalNodes),
                                         std::max({box.size().x, box.size().z, 1.0}) / 2048));
        m_nodes = {glm::ceil(flat(box.low) / m_cell), glm::floor(flat(box.high) / m_cell)};
    }

    double cell() const { return m_cell; }
    const Region& nodes() const { return m_nodes; }

    /// The share of a node's square that is wet, and the mean depth of that.
    glm::dvec2 wetnessOf(glm::ivec2 node) const
    {
        glm::dvec2 sum(0);
        for (const double down : thirds) {
            for (const double across : thirds) {
                const double depth = depthAt(glm::dvec2(node) + glm::dvec2(across, down));
                sum += glm::dvec2(depth > 0 ? 1 : 0, depth);
            }
        }
        return {sum.x / 9, sum.y / std::max(sum.x, 1.0)};
    }

    /// The mean depth across an edge. Along it the shallowest counts, so that a thin spit holds the water back.
    double openingOf(glm::ivec2 node, int axis) const
    {
        const glm::dvec2 along(1 - axis, axis);
        double sum = 0;
        for (const double across : thirds) {
            const glm::dvec2 middle = glm::dvec2(node) + along / 2.0 + glm::dvec2(along.y, along.x) * across;
            const bool isBarred = depthAt(middle - along / 3.0) == 0 || depthAt(middle + along / 3.0) == 0;
            sum += isBarred ? 0 : depthAt(middle);
        }
        return sum / 3;
    }

private:
    double depthAt(const glm::dvec2& node) const
    {
        return std::max(m_basins.level - m_basins.bed->heightAt(node * m_cell), 0.0);
    }

    const TidalBasins& m_basins;
    double m_cell = 1;
    Region m_nodes;
};

/// Beyond the bed the current dies away over a tenth of its size.
void fadeBeyond(NodeField& field, const Region& nodes)
{
    const glm::ivec2 size = nodes.last - nodes.first;
    const int margin = std::max(2, std::max(size.x, size.y) / 10);
    Region{nodes.first - margin, nodes.last + margin}.forEach([&](glm::ivec2 node) {
        const glm::ivec2 inside = glm::clamp(node, nodes.first, nodes.last);
        const float share =
            1 - glm::smoothstep(0.0F, 1.0F, glm::length(glm::vec2(node - inside)) / static_cast<float>(margin));
        if (node != inside && share > 0 && field.at(inside) != glm::vec3(0))
            field.set(node, field.at(inside) * share);
    });
}

} // namespace

NodeFieldPtr solveTidalCurrents(const TidalBasins& basins, Progress& progress)
{
    if (!basins.bed)
        return nullptr;
    const TidalGrid grid(basins);
    const Region& region = grid.nodes();
    std::vector<FlowNode> nodes;
    std::vector<double> depths;
    region.forEach([&](glm::ivec2 node) {
        progress.throwIfCancelled();
        const glm::dvec2 wetness = grid.wetnessOf(node);
        if (wetness.x == 0)
            return;
        const bool isBorder = glm::any(glm::equal(node, region.first)) || glm::any(glm::equal(node, region.last));
        nodes.push_back({node, isBorder, wetness.x * grid.cell(), {grid.openingOf(node, 0), grid.openingOf(node, 1)}});
        depths.push_back(wetness.y);
    });
    progress.report(0.3);
    const std::vector<glm::dvec2> velocities = solvePotentialFlow(nodes);
    progress.report(0.9);
    auto field = std::make_shared<NodeField>(grid.cell());
    for (std::size_t i = 0; i < nodes.size(); ++i)
        field->set(nodes[i].place, {velocities[i], 1 / std::max(depths[i], 0.01)});
    fadeBeyond(*field, region);
    return field;
}

} // namespace undine
