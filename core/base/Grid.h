#pragma once

#include "core/base/Geometry.h"

#include <vector>

namespace undine {

/// Bilinear interpolation at a place given in nodes; the edges continue outward.
template <typename AnyGrid>
auto interpolatedIn(const AnyGrid& grid, glm::dvec2 at)
{
    at = glm::clamp(at, glm::dvec2(0), glm::dvec2(grid.size() - 1));
    const glm::ivec2 node(at);
    const glm::ivec2 next = glm::min(node + 1, grid.size() - 1);
    const glm::vec2 share(at - glm::dvec2(node));
    const auto inRow = [&](int row) { return grid[{node.x, row}] * (1 - share.x) + grid[{next.x, row}] * share.x; };
    return inRow(node.y) * (1 - share.y) + inRow(next.y) * share.y;
}

/// A two-dimensional array, row by row.
template <typename T>
class Grid {
public:
    Grid() = default;
    explicit Grid(glm::ivec2 size, const T& fill = T{})
        : m_size(size), m_values(static_cast<std::size_t>(size.x) * size.y, fill)
    {}

    static Grid holding(glm::ivec2 size, std::vector<T> values)
    {
        Grid grid;
        grid.m_size = size;
        grid.m_values = std::move(values);
        return grid;
    }

    glm::ivec2 size() const { return m_size; }
    bool empty() const { return m_values.empty(); }
    Region region() const { return Region::whole(m_size); }
    bool contains(glm::ivec2 at) const { return at.x >= 0 && at.y >= 0 && at.x < m_size.x && at.y < m_size.y; }

    T& operator[](glm::ivec2 at) { return m_values[at.y * m_size.x + at.x]; }
    const T& operator[](glm::ivec2 at) const { return m_values[at.y * m_size.x + at.x]; }
    const T& clamped(glm::ivec2 at) const { return (*this)[glm::clamp(at, glm::ivec2(0), m_size - 1)]; }

    T interpolated(const glm::dvec2& at) const { return interpolatedIn(*this, at); }

    /// Reverses the columns (axis 0) or the rows (axis 1).
    void flip(int axis)
    {
        region().forEach([&](glm::ivec2 at) {
            glm::ivec2 mirrored = at;
            mirrored[axis] = m_size[axis] - 1 - at[axis];
            if (at[axis] < mirrored[axis])
                std::swap((*this)[at], (*this)[mirrored]);
        });
    }

    std::vector<T>& values() { return m_values; }
    const std::vector<T>& values() const { return m_values; }

private:
    glm::ivec2 m_size{0};
    std::vector<T> m_values;
};

} // namespace undine
