#include "core/level/FootprintTree.h"

#include <unsupported/Eigen/BVH>

#include <numeric>

namespace undine {
namespace {

using Footprint = Eigen::AlignedBox2f;

/// Rounded outward, since the tree holds floats.
Footprint footprintOf(const Box& box, glm::ivec2 axes)
{
    const glm::dvec3 slack = 2e-7 * glm::max(glm::abs(box.low), glm::abs(box.high)) + 1e-9;
    const glm::vec3 low = box.low - slack;
    const glm::vec3 high = box.high + slack;
    return {Eigen::Vector2f(low[axes.x], low[axes.y]), Eigen::Vector2f(high[axes.x], high[axes.y])};
}

/// What Eigen::BVIntersect asks of a query.
struct SegmentQuery {
    bool intersectVolume(const Footprint& volume) const
    {
        if (!reach.intersects(volume))
            return false;
        const Eigen::Vector2d low = volume.min().cast<double>();
        const Eigen::Vector2d high = volume.max().cast<double>();
        const double offLine = std::abs(across.dot((low + high) / 2 - start));
        return offLine <= across.cwiseAbs().dot(high - low) / 2;
    }
    bool intersectObject(int index) const
    {
        visit(index);
        return false; // the search goes on
    }

    Footprint reach;
    Eigen::Vector2d start;
    Eigen::Vector2d across;
    const std::function<void(int)>& visit;
};

} // namespace

struct FootprintTree::Tree {
    Eigen::KdBVH<float, 2, int> hierarchy;
};

FootprintTree::FootprintTree(int count, const Box& bounds, const std::function<Box(int)>& boxOf) : m_bounds(bounds)
{
    // Ground that was modelled with another axis up is far thinner along that one.
    constexpr double thinness = 0.25;
    const glm::dvec3 size = bounds.size();
    if (std::min(size.x, size.z) < thinness * size.y)
        m_axes = size.z < size.x ? glm::ivec2(0, 1) : glm::ivec2(1, 2);

    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::vector<Footprint> footprints;
    footprints.reserve(count);
    for (const int index : indices)
        footprints.push_back(footprintOf(boxOf(index), m_axes));
    auto tree = std::make_shared<Tree>();
    tree->hierarchy.init(indices.begin(), indices.end(), footprints.begin(), footprints.end());
    m_tree = count > 0 ? std::move(tree) : nullptr;
}

void FootprintTree::forEachNear(const glm::dvec3& origin, const glm::dvec3& direction,
                                const std::function<void(int)>& visit) const
{
    if (!m_tree)
        return;
    const glm::dvec3 unit = glm::normalize(direction);
    const double behind = glm::distance(origin, m_bounds.center()) + glm::length(m_bounds.size()) + 1;
    const Ray ray{origin - unit * behind, unit};
    const glm::dvec2 span = ray.spanIn(m_bounds);
    if (span.x > span.y)
        return;
    Box passed;
    passed.add(ray.at(span.x));
    passed.add(ray.at(span.y));
    SegmentQuery query{
        footprintOf(passed, m_axes), {origin[m_axes.x], origin[m_axes.y]}, {-unit[m_axes.y], unit[m_axes.x]}, visit};
    Eigen::BVIntersect(m_tree->hierarchy, query);
}

} // namespace undine
