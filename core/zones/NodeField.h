#pragma once

#include "core/zones/Squares.h"

#include <array>
#include <memory>

namespace undine {

/// Three numbers at the nodes of an endless grid. They are 0 wherever they have not been set.
class NodeField {
public:
    explicit NodeField(double cell) : m_cell(cell) {}

    double cell() const { return m_cell; }
    bool isEmpty() const { return m_blocks.empty(); }
    /// In square metres.
    double coveredArea() const { return static_cast<double>(m_blocks.size()) * std::pow(blockSide * m_cell, 2); }
    void set(glm::ivec2 node, const glm::vec3& value) { m_blocks[node >> blockBits][indexOf(node)] = value; }

    glm::vec3 at(glm::ivec2 node) const
    {
        const auto block = m_blocks.find(node >> blockBits);
        return block == m_blocks.end() ? glm::vec3(0) : block->second[indexOf(node)];
    }

    glm::vec3 interpolated(const glm::dvec2& place) const
    {
        const glm::ivec2 node(glm::floor(place / m_cell));
        const glm::vec2 share(place / m_cell - glm::dvec2(node));
        if (share == glm::vec2(0))
            return at(node);
        const auto inRow = [&](int down) {
            return glm::mix(at(node + glm::ivec2(0, down)), at(node + glm::ivec2(1, down)), share.x);
        };
        return glm::mix(inRow(0), inRow(1), share.y);
    }

    /// Those in which it may not be 0.
    void addSquares(SquareSet& squares, double side) const
    {
        for (const auto& [block, values] : m_blocks)
            addSquaresUnder(squares, Area::ofSquare(block, blockSide * m_cell).grown(m_cell), side);
    }

private:
    static constexpr int blockBits = 3;
    static constexpr int blockSide = 1 << blockBits;

    static std::size_t indexOf(glm::ivec2 node)
    {
        return (node.y & (blockSide - 1)) * blockSide + (node.x & (blockSide - 1));
    }

    double m_cell;
    SquareMap<std::array<glm::vec3, std::size_t{blockSide} * blockSide>> m_blocks;
};

using NodeFieldPtr = std::shared_ptr<const NodeField>;

} // namespace undine
