// A spatial index: a bounding volume hierarchy over boxes in x and z. The caller owns the arrays, whose rows are those
// of layout::box.
#ifndef UNDINE_PORTABLE_BOX_TREE_HPP
#define UNDINE_PORTABLE_BOX_TREE_HPP

#include "bounds.hpp"

namespace undine::detail {

inline constexpr int boxSize = layout::box::size;

/// Writes the box that holds a water with bounds in the world. Its row's number is its item.
inline void putWorldBox(double* boxes, int item, const WaterBounds& bounds, const Pose& placed)
{
    const Vec3 middle = placed.toWorld((bounds.low + bounds.high) * 0.5);
    const Vec2 half = flatPart(bounds.high - bounds.low) * 0.5;
    const double rounding = 1e-3 + 1e-6 * length(middle);
    const double reachX = std::fabs(placed.axes.x.x) * half.x + std::fabs(placed.axes.z.x) * half.z + rounding;
    const double reachZ = std::fabs(placed.axes.x.z) * half.x + std::fabs(placed.axes.z.z) * half.z + rounding;
    const int at = item * boxSize;
    boxes[at + layout::box::lowX] = middle.x - reachX;
    boxes[at + layout::box::lowZ] = middle.z - reachZ;
    boxes[at + layout::box::highX] = middle.x + reachX;
    boxes[at + layout::box::highZ] = middle.z + reachZ;
    boxes[at + layout::box::item] = item;
}

/// Moves the boxes whose middles are below `split` to the front of a range. Returns where the others start.
inline int partitionBoxes(double* boxes, int first, int end, int axis, double split)
{
    int middle = first;
    for (int box = first; box < end; ++box) {
        const int at = box * boxSize + axis;
        if (boxes[at + layout::box::lowX] + boxes[at + layout::box::highX] >= 2 * split)
            continue;
        for (int field = 0; field < boxSize; ++field) {
            const double held = boxes[middle * boxSize + field];
            boxes[middle * boxSize + field] = boxes[box * boxSize + field];
            boxes[box * boxSize + field] = held;
        }
        ++middle;
    }
    return middle;
}

/// Writes the 2n - 1 nodes of n boxes from `node` on, each parent before its children. It reorders the boxes.
inline void buildBoxTree(double* tree, int node, double* boxes, int first, int end)
{
    Vec2 low{endless, endless};
    Vec2 high{-endless, -endless};
    Vec2 mean;
    for (int box = first; box < end; ++box) {
        const int row = box * boxSize;
        const Vec2 ownLow{boxes[row + layout::box::lowX], boxes[row + layout::box::lowZ]};
        const Vec2 ownHigh{boxes[row + layout::box::highX], boxes[row + layout::box::highZ]};
        low = {std::fmin(low.x, ownLow.x), std::fmin(low.z, ownLow.z)};
        high = {std::fmax(high.x, ownHigh.x), std::fmax(high.z, ownHigh.z)};
        mean += (ownLow + ownHigh) * (0.5 / (end - first));
    }
    const int at = node * boxSize;
    tree[at + layout::box::lowX] = low.x;
    tree[at + layout::box::lowZ] = low.z;
    tree[at + layout::box::highX] = high.x;
    tree[at + layout::box::highZ] = high.z;
    tree[at + layout::box::item] = end - first == 1 ? boxes[first * boxSize + layout::box::item] : -1.0;
    tree[at + layout::box::next] = node + 2 * (end - first) - 1;
    if (end - first < 2)
        return;
    const bool isWide = high.x - low.x > high.z - low.z;
    int middle = partitionBoxes(boxes, first, end, isWide ? 0 : 1, isWide ? mean.x : mean.z);
    if (middle == first || middle == end)
        middle = (first + end) / 2;
    buildBoxTree(tree, node + 1, boxes, first, middle);
    buildBoxTree(tree, node + 2 * (middle - first), boxes, middle, end);
}

/// The first leaf from `node` on that touches a box, or -1. Start at 0, and go on from one past each answer.
inline int nextBoxLeaf(const double* tree, int boxCount, int node, Vec2 low, Vec2 high)
{
    while (node < 2 * boxCount - 1) {
        const int at = node * boxSize;
        const bool touches = tree[at + layout::box::lowX] <= high.x && tree[at + layout::box::highX] >= low.x &&
                             tree[at + layout::box::lowZ] <= high.z && tree[at + layout::box::highZ] >= low.z;
        if (touches && tree[at + layout::box::item] >= 0)
            return node;
        node = touches ? node + 1 : static_cast<int>(tree[at + layout::box::next]);
    }
    return -1;
}

inline int boxItem(const double* tree, int leaf)
{
    return static_cast<int>(tree[leaf * boxSize + layout::box::item]);
}

} // namespace undine::detail

#endif
