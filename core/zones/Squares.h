#pragma once

// Sparse sets of the squares that tile the horizontal plane.

#include "core/base/Geometry.h"

#include <cmath>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace undine {

/// A rectangle in x and z.
struct Area {
    glm::dvec2 low{infinity};
    glm::dvec2 high{-infinity};

    /// One of the squares of that side which tile the plane from the origin.
    static Area ofSquare(glm::ivec2 square, double side)
    {
        return {glm::dvec2(square) * side, glm::dvec2(square + 1) * side};
    }
    void add(const glm::dvec2& place) { *this = {glm::min(low, place), glm::max(high, place)}; }
    Area grown(double margin) const { return {low - margin, high + margin}; }
    bool overlaps(const Area& other) const
    {
        return glm::all(glm::lessThanEqual(glm::max(low, other.low), glm::min(high, other.high)));
    }
    bool isEmpty() const { return !(low.x <= high.x); }
    glm::dvec2 size() const { return high - low; }
    glm::dvec2 middle() const { return (low + high) / 2.0; }
    Region squares(double side) const { return {glm::floor(low / side), glm::floor(high / side)}; }
    bool operator==(const Area&) const = default;
};

struct SquareHash {
    std::size_t operator()(glm::ivec2 square) const
    {
        return std::size_t{static_cast<unsigned>(square.x)} * 0x9e3779b1U + static_cast<unsigned>(square.y);
    }
};

using SquareSet = std::unordered_set<glm::ivec2, SquareHash>;
template <typename T>
using SquareMap = std::unordered_map<glm::ivec2, T, SquareHash>;

inline void addSquaresUnder(SquareSet& squares, const Area& area, double side)
{
    area.squares(side).forEach([&](glm::ivec2 square) { squares.insert(square); });
}

/// Row by row, so that no result depends on the order of a hash table.
inline std::vector<glm::ivec2> inRows(const SquareSet& squares)
{
    std::vector<glm::ivec2> sorted(squares.begin(), squares.end());
    std::sort(sorted.begin(), sorted.end(),
              [](glm::ivec2 a, glm::ivec2 b) { return std::pair(a.y, a.x) < std::pair(b.y, b.x); });
    return sorted;
}

inline double powerOfTwoFrom(double least)
{
    return std::exp2(std::ceil(std::log2(least)));
}

} // namespace undine
