#pragma once

#include "core/base/Geometry.h"

#include <functional>
#include <memory>

namespace undine {

/// A bounding volume hierarchy over boxes, for casting rays. It is Eigen's k-d tree, in the plane where the boxes are
/// most spread out. Most rays are vertical and most meshes are flat, so a third axis would only split in vain.
class FootprintTree {
public:
    FootprintTree() = default;
    /// `bounds` holds all the boxes.
    FootprintTree(int count, const Box& bounds, const std::function<Box(int)>& boxOf);

    /// Visits every box that the whole line through `origin` meets, and some near it.
    void forEachNear(const glm::dvec3& origin, const glm::dvec3& direction,
                     const std::function<void(int)>& visit) const;

private:
    struct Tree;

    Box m_bounds;
    glm::ivec2 m_axes{0, 2};
    std::shared_ptr<const Tree> m_tree;
};

} // namespace undine
