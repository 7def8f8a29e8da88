#include "core/terrain/Relief.h"

namespace undine {
namespace {

/// Where a fine line lies among the field's, with the weights of the four round it (Catmull and Rom 1974). Straight
/// lines between the field's nodes would show as facets.
struct Straddle {
    Straddle(double place, int count)
        : below(std::min(static_cast<int>(place), count - 2)), share(static_cast<float>(place - below))
    {
        const float t = share;
        weights = 0.5F *
                  glm::vec4(((2 - t) * t - 1) * t, (3 * t - 5) * t * t + 2, ((4 - 3 * t) * t + 1) * t, (t - 1) * t * t);
        // Past either end the ground goes straight on.
        if (below == 0)
            weights += glm::vec4(-1, 2, -1, 0) * weights[0];
        if (below == count - 2)
            weights += glm::vec4(0, -1, 2, -1) * weights[3];
    }

    glm::vec3 of(const glm::vec3& before, const glm::vec3& a, const glm::vec3& b, const glm::vec3& after) const
    {
        return {glm::mix(glm::vec2(a), glm::vec2(b), share), glm::dot(weights, {before.z, a.z, b.z, after.z})};
    }

    int below;
    float share;
    glm::vec4 weights{};
};

/// Samples that line up with the nodes are taken as they are, which is exact and four times as fast.
float detailOfNode(const decltype(Terrain::detail)& detail, const glm::vec2& fraction)
{
    if (detail.empty())
        return 0;
    const glm::vec2 place = fraction * glm::vec2(detail.size() - 1);
    const glm::ivec2 nearest(place + 0.5F);
    const glm::vec2 off = glm::abs(place - glm::vec2(nearest));
    return std::max(off.x, off.y) < 4e-3F ? detail.clamped(nearest) : detail.interpolated(place);
}

void fillRelief(ReliefHeights& heights, const Region& nodes, const Terrain& terrain, const Grid<glm::vec3>& sources)
{
    const glm::dvec2 scale = glm::dvec2(sources.size() - 1) / glm::dvec2(heights.size() - 1);
    std::vector<Straddle> columns;
    for (int column = nodes.first.x; column <= nodes.last.x; ++column)
        columns.emplace_back(column * scale.x, sources.size().x);
    const int first = columns.front().below - 1;
    std::vector<glm::vec3> line(columns.back().below + 3 - first);
    for (int row = nodes.first.y; row <= nodes.last.y; ++row) {
        const Straddle down(row * scale.y, sources.size().y);
        for (int i = 0; i < std::ssize(line); ++i) {
            const auto source = [&](int step) { return sources.clamped({first + i, down.below + step}); };
            line[i] = down.of(source(-1), source(0), source(1), source(2));
        }
        float* height = &heights.owned({nodes.first.x, row});
        for (const Straddle& across : columns) {
            const glm::vec3* round = &line[across.below - 1 - first];
            const glm::vec3 source = across.of(round[0], round[1], round[2], round[3]);
            *height++ = source.z + detailOfNode(terrain.detail, source);
        }
    }
}

} // namespace

Relief::Relief(const Terrain& terrain, const HeightField& field, glm::ivec2 size, Progress& progress)
    : m_frame{field.frame().low, field.frame().high, size}, m_heights(size)
{
    update(terrain, field, field.heights().region(), progress);
}

Region Relief::update(const Terrain& terrain, const HeightField& field, const Region& changed, Progress& progress)
{
    if (changed.empty())
        return {};
    const glm::dvec2 scale = glm::dvec2(m_frame.size - 1) / glm::dvec2(field.frame().size - 1);
    const Region nodes =
        Region{glm::dvec2(changed.first - 2) * scale, glm::dvec2(changed.last + 2) * scale}.clipped(m_heights.region());
    const std::vector<Region> parts = m_heights.own(nodes);
    parallelFor(static_cast<int>(parts.size()), progress,
                [&](int part) { fillRelief(m_heights, parts[part], terrain, field.sources()); });
    return nodes;
}

double Relief::heightAt(const glm::dvec2& world) const
{
    return m_heights.interpolated(m_frame.nodeOf(world));
}

} // namespace undine
