#pragma once

#include "core/terrain/Relief.h"

#include <undine/package_layout.hpp>

namespace undine {

/// A square of the relief, drawn with one of its nodes in 2^level.
struct LandBlock {
    int level = 0;
    glm::ivec2 at{0}; ///< Among the blocks of its level.
    /// 0 gives it the shape of the block that it is a quarter of, and 1 its own.
    float morph = 1;
    /// How far the strip round its edge hangs down, to close the gaps to blocks of other levels.
    float skirt = 0;
};

/// The relief's blocks at every level of detail, each with its heights and its error (Ulrich, "Rendering Massive
/// Terrains using Chunked Level of Detail Control", 2002).
class LandTree {
public:
    static constexpr int blockCells = layout::land::blockCells;

    struct Node {
        float low = 0;
        float high = 0;
        float error = 0; ///< At least twice that of each quarter, so that a block is whole before it is split.
    };

    explicit LandTree(const Relief& relief);
    void update(const Relief& relief, const Region& nodes);

    /// From the finest to the one block that holds it all.
    const std::vector<Grid<Node>>& levels() const { return m_levels; }
    Region nodesOf(int level, glm::ivec2 at) const;
    Box boxOf(int level, glm::ivec2 at) const;
    /// The eye follows the waterline, which a small error moves far, so a block that has one counts as rougher.
    float errorOf(int level, glm::ivec2 at, double seaLevel) const;

    /// The blocks that `shows` accepts, none with an error above 1 / `sharpness` of its distance from the eye.
    std::vector<LandBlock> choose(const glm::dvec3& eye, double sharpness, double seaLevel,
                                  const std::function<bool(const Box&)>& shows) const;

    /// Visits the finest blocks, leaving out every block whose box `enters` refuses.
    void descend(const std::function<bool(const Box&)>& enters, const std::function<void(const Box&)>& visit) const;

private:
    Node measure(const ReliefHeights& heights, int level, glm::ivec2 at) const;
    Region quartersOf(int level, glm::ivec2 at) const;
    float cellOf(int level) const;

    GridFrame m_frame;
    std::vector<Grid<Node>> m_levels;
};

} // namespace undine
