// The shore field: how the seabed shifts and scales the waves. shaders/surface/shore.glsl is the same for the GPU.
#ifndef UNDINE_SHORE_HPP
#define UNDINE_SHORE_HPP

#include "vec.hpp"

#include <algorithm>

namespace undine {

/// Layers of a grid over the terrain, each with two 16-bit codes for a node:
///
///     layer 0    the gain of the waves that belong to no band, and the gain of all sideways motion
///     layer 1    the rise of the mean level on a beach, and how near the waves are to breaking (0 to 1)
///     layer 2..  a band's gain and its phase shift
///
/// A large level's field is in pages, each with as many cells as it needs. `cell` is then the size of a page, and the
/// layers are an atlas of their tiles. Its first shoreTableSide columns and rows are a table: for each page, layer 0
/// has the first node of its tile, and layer 1 the cells along the tile's side.
///
/// It is a view, and owns nothing. Without codes the sea is open.
struct Shore {
    const unsigned short* codes = nullptr; ///< Layer by layer, row by row.
    int columns = 0;
    int rows = 0;
    int layers = 0;
    Vec2 low; ///< Where the first node is.
    Vec2 cell{1, 1};
    double phaseStep = 0; ///< Radians for each code away from shorePhaseZero.
    double setupStep = 0; ///< Metres for each code.
    double greatestGain = 1;
    bool isPaged = false;
};

inline constexpr double shoreUnit = 8192; ///< The code of a gain of 1.
inline constexpr double shorePhaseZero = 32768;
inline constexpr int firstBandLayer = 2;
inline constexpr int shoreTableSide = 128;

/// A value and its derivatives in x and z.
struct Graded {
    double value = 0;
    Vec2 slope;
};

struct ShoreBand {
    Graded gain{1, {}};
    Graded shift;
};

/// The shore field at one place, interpolated bilinearly. Beyond the grid it is open sea.
class ShorePoint {
public:
    ShorePoint(const Shore& shore, Vec2 place) : m_shore(shore), m_cell(shore.cell)
    {
        double x = (place.x - shore.low.x) / shore.cell.x;
        double z = (place.z - shore.low.z) / shore.cell.z;
        const int lastColumn = shore.isPaged ? shoreTableSide : shore.columns - 1;
        const int lastRow = shore.isPaged ? shoreTableSide : shore.rows - 1;
        if (!shore.codes || !(x > 0 && z > 0 && x < lastColumn && z < lastRow))
            return;
        const auto enterCell = [&](const unsigned short* first) {
            const int column = static_cast<int>(x);
            const int row = static_cast<int>(z);
            m_corner = first + 2 * (row * shore.columns + column);
            m_share = {x - column, z - row};
        };
        enterCell(shore.codes);
        if (!shore.isPaged)
            return;
        const double cells = m_corner[2 * shore.columns * shore.rows];
        x = m_share.x * cells;
        z = m_share.z * cells;
        m_cell = {m_cell.x / cells, m_cell.z / cells};
        enterCell(shore.codes + 2 * (m_corner[1] * shore.columns + m_corner[0]));
    }

    bool isOpenSea() const { return m_corner == nullptr; }
    Graded swayGain() const { return read(0, 1, 1 / shoreUnit, 0); }
    Graded setup() const { return read(1, 0, m_shore.setupStep, 0); }
    Graded nearBreaking() const { return read(1, 1, 1 / shoreUnit, 0); }

    ShoreBand band(int layer) const
    {
        if (isOpenSea())
            return {};
        return {read(layer, 0, 1 / shoreUnit, 0),
                layer < firstBandLayer ? Graded{} : read(layer, 1, m_shore.phaseStep, shorePhaseZero)};
    }

private:
    Graded read(int layer, int channel, double step, double zero) const
    {
        const unsigned short* north = m_corner + 2 * layer * m_shore.columns * m_shore.rows + channel;
        const unsigned short* south = north + 2 * m_shore.columns;
        const double twist = south[2] - south[0] - north[2] + north[0];
        const double alongX = north[2] - north[0] + twist * m_share.z;
        const double alongZ = south[0] - north[0] + twist * m_share.x;
        return {(north[0] - zero + (north[2] - north[0]) * m_share.x + alongZ * m_share.z) * step,
                {alongX * step / m_cell.x, alongZ * step / m_cell.z}};
    }

    const Shore& m_shore;
    Vec2 m_cell;
    const unsigned short* m_corner = nullptr;
    Vec2 m_share;
};

} // namespace undine

#endif
