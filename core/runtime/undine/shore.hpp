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
};

inline constexpr double shoreUnit = 8192; ///< The code of a gain of 1.
inline constexpr double shorePhaseZero = 32768;
inline constexpr int firstBandLayer = 2;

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
    ShorePoint(const Shore& shore, Vec2 place) : m_shore(shore)
    {
        const double x = (place.x - shore.low.x) / shore.cell.x;
        const double z = (place.z - shore.low.z) / shore.cell.z;
        if (!shore.codes || !(x > 0 && z > 0 && x < shore.columns - 1 && z < shore.rows - 1))
            return;
        const int column = static_cast<int>(x);
        const int row = static_cast<int>(z);
        m_corner = shore.codes + 2 * (row * shore.columns + column);
        m_share = {x - column, z - row};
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
                {alongX * step / m_shore.cell.x, alongZ * step / m_shore.cell.z}};
    }

    const Shore& m_shore;
    const unsigned short* m_corner = nullptr;
    Vec2 m_share;
};

} // namespace undine

#endif
