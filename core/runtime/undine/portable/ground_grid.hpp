// The heights of a package's land.
#ifndef UNDINE_PORTABLE_GROUND_GRID_HPP
#define UNDINE_PORTABLE_GROUND_GRID_HPP

#include "../package_layout.hpp"
#include "vec.hpp"

namespace undine::detail {

/// Its lines are not evenly spaced, since the apron round a terrain has few.
struct GroundGrid {
    const float* xs = nullptr;
    const float* zs = nullptr;
    const float* heights = nullptr; ///< Above sea level, row by row.
    int columns = 0;
    int rows = 0;
    /// The parts `relief` and `reliefHeights` of a large terrain. The grid is then an overview of it, and its apron.
    const double* relief = nullptr;
    const unsigned short* reliefCodes = nullptr;
};

/// Interpolated bilinearly. Minus infinity off the terrain.
inline double reliefHeight(const double* relief, const unsigned short* codes, Vec2 place)
{
    namespace field = layout::relief;
    const double u = (place.x - relief[field::lowX]) / relief[field::cellX];
    const double v = (place.z - relief[field::lowZ]) / relief[field::cellZ];
    if (!(u >= 0 && v >= 0 && u < relief[field::columns] - 1 && v < relief[field::rows] - 1))
        return -endless;
    const int rowLength = (static_cast<int>(relief[field::columns]) + 1) / 2 * 2;
    const int north = static_cast<int>(v) * rowLength + static_cast<int>(u);
    const int south = north + rowLength;
    const double across = fractionOf(u);
    const double upper = codes[north] * (1 - across) + codes[north + 1] * across;
    const double lower = codes[south] * (1 - across) + codes[south + 1] * across;
    return relief[field::lowest] + relief[field::step] * (upper + (lower - upper) * fractionOf(v));
}

/// The last of the rising `lines` that is not past `place`, short of the very last.
inline int lineBefore(const float* lines, int count, double place)
{
    int low = 0;
    int high = count - 1;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        if (lines[middle] <= place)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/// Interpolated bilinearly. Minus infinity off the grid.
inline double groundGridHeight(const GroundGrid& grid, Vec2 place)
{
    const double fine = grid.relief == nullptr ? -endless : reliefHeight(grid.relief, grid.reliefCodes, place);
    if (fine > -endless)
        return fine;
    const float* xs = grid.xs;
    const float* zs = grid.zs;
    if (grid.columns < 2 || !(place.x >= xs[0] && place.x <= xs[grid.columns - 1]) ||
        !(place.z >= zs[0] && place.z <= zs[grid.rows - 1]))
        return -endless;
    const int column = lineBefore(xs, grid.columns, place.x);
    const int row = lineBefore(zs, grid.rows, place.z);
    const Vec2 low{xs[column], zs[row]};
    const Vec2 high{xs[column + 1], zs[row + 1]};
    const double across = (place.x - low.x) / (high.x - low.x);
    const double down = (place.z - low.z) / (high.z - low.z);
    const int north = row * grid.columns + column;
    const int south = north + grid.columns;
    const double upper = grid.heights[north] * (1 - across) + grid.heights[north + 1] * across;
    const double lower = grid.heights[south] * (1 - across) + grid.heights[south + 1] * across;
    return upper * (1 - down) + lower * down;
}

} // namespace undine::detail

#endif
