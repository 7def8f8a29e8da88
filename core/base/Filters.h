#pragma once

#include "core/base/Grid.h"
#include "core/base/Parallel.h"

namespace undine {

/// Calls `visit(node)` for each node of a grid of this size. A large one is shared among the cores.
template <typename Visit>
void forEachNode(glm::ivec2 size, const Visit& visit)
{
    const int bandRows = std::max(32768 / std::max(size.x, 1), 1);
    const auto visitBand = [&](int band) {
        Region{{0, band * bandRows}, {size.x - 1, std::min((band + 1) * bandRows, size.y) - 1}}.forEach(visit);
    };
    if (size.y <= bandRows)
        visitBand(0);
    else
        parallelFor((size.y + bandRows - 1) / bandRows, visitBand);
}

/// A grid of `valueAt(node)`, which may be called on any thread.
template <typename ValueAt>
auto tabulated(glm::ivec2 size, const ValueAt& valueAt)
{
    Grid<decltype(valueAt(size))> grid(size);
    forEachNode(size, [&](glm::ivec2 node) { grid[node] = valueAt(node); });
    return grid;
}

/// With a tent that reaches `radius` nodes each way.
template <typename T>
Grid<T> blurred(Grid<T> grid, int radius)
{
    const auto scale = static_cast<float>(1.0 / ((radius + 1) * (radius + 1)));
    for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
        grid = tabulated(grid.size(), [&](glm::ivec2 node) {
            T sum = grid[node] * static_cast<float>(radius + 1);
            for (int i = 1; i <= radius; ++i)
                sum += (grid.clamped(node + step * i) + grid.clamped(node - step * i)) * (radius + 1.0F - i);
            return T(sum * scale);
        });
    }
    return grid;
}

/// Over the same rectangle with another number of nodes, by bilinear interpolation.
template <typename T>
Grid<T> resized(const Grid<T>& grid, glm::ivec2 size)
{
    const glm::dvec2 scale = glm::dvec2(grid.size() - 1) / glm::dvec2(size - 1);
    return tabulated(size, [&](glm::ivec2 node) { return grid.interpolated(glm::dvec2(node) * scale); });
}

/// The same for a larger size, without the creases that interpolation leaves along the old grid's lines.
inline Grid<float> enlarged(const Grid<float>& grid, glm::ivec2 size)
{
    return blurred(resized(grid, size), (size.x - 1) / (grid.size().x - 1) / 2);
}

/// By central differences, for each cell.
inline glm::vec2 slopeAt(const Grid<float>& grid, glm::ivec2 node)
{
    const auto riseAlong = [&](glm::ivec2 step) { return grid.clamped(node + step) - grid.clamped(node - step); };
    return 0.5F * glm::vec2(riseAlong({1, 0}), riseAlong({0, 1}));
}

/// Of unit length, or 0 for a vector that has none.
inline glm::vec2 unitOf(glm::vec2 vector)
{
    return vector / (glm::length(vector) + 1e-20F);
}

} // namespace undine
