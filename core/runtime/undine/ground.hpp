// The height of the terrain at a world point, solved on the NURBS surface itself.
#ifndef UNDINE_GROUND_HPP
#define UNDINE_GROUND_HPP

#include "nurbs.hpp"

#include <optional>

namespace undine {

/// A view of a preset's terrain. It owns nothing, and has no points where the sea is open.
struct Ground {
    KnotAxis axisU;
    KnotAxis axisV;
    const ControlPoint* points = nullptr; ///< Row by row, u fastest.
    Vec2 low;                             ///< The corners of a box round the terrain.
    Vec2 high;
    /// A square grid over that box. Each node holds the (u, v) of the topmost ground there, scaled to 0..65535.
    const unsigned short* guesses = nullptr;
    int guessSide = 0;
    /// Heights added to the surface, on a grid that spans (u, v) from edge to edge. May be absent.
    const float* detail = nullptr;
    int detailColumns = 0;
    int detailRows = 0;
};

namespace detail {

/// Bilinear interpolation at a place given from 0 to 1 across a grid; `valueAt(column, row)` reads it.
template <typename ValueAt>
double interpolate(const ValueAt& valueAt, int columns, int rows, double across, double down)
{
    const double x = std::clamp(across, 0.0, 1.0) * (columns - 1);
    const double y = std::clamp(down, 0.0, 1.0) * (rows - 1);
    const int column = (std::min)(static_cast<int>(x), columns - 2);
    const int row = (std::min)(static_cast<int>(y), rows - 2);
    const auto inRow = [&](int r) {
        return valueAt(column, r) * (column + 1 - x) + valueAt(column + 1, r) * (x - column);
    };
    return inRow(row) * (row + 1 - y) + inRow(row + 1) * (y - row);
}

/// Newton's method from one guess. `across` and `down` are u and v scaled to 0..1.
inline std::optional<double> solveGround(const Ground& ground, Vec2 target, double across, double down)
{
    const double rangeU = ground.axisU.end() - ground.axisU.start();
    const double rangeV = ground.axisV.end() - ground.axisV.start();
    const auto evaluate = [&](double s, double t) {
        return evaluateNurbs(
            ground.axisU, ground.axisV, [&](int i, int j) { return ground.points[j * ground.axisU.count + i]; },
            ground.axisU.start() + s * rangeU, ground.axisV.start() + t * rangeV);
    };
    const auto missOf = [&](const SurfacePoint& p) {
        return std::hypot(p.position.x - target.x, p.position.z - target.z);
    };

    constexpr double closeEnough = 1e-7;
    SurfacePoint point = evaluate(across, down);
    double share = 1;
    for (int i = 0; i < 100 && share > 1e-6 && missOf(point) > closeEnough; ++i) {
        const Vec3 a = point.tangentU * rangeU;
        const Vec3 b = point.tangentV * rangeV;
        const Vec2 miss{target.x - point.position.x, target.z - point.position.z};
        // The normal equations, damped a little so that they can be solved where the ground stands upright.
        const double damping = 1e-12 * (a.x * a.x + a.z * a.z + b.x * b.x + b.z * b.z) + 1e-30;
        const double aa = a.x * a.x + a.z * a.z + damping;
        const double bb = b.x * b.x + b.z * b.z + damping;
        const double ab = a.x * b.x + a.z * b.z;
        const double am = a.x * miss.x + a.z * miss.z;
        const double bm = b.x * miss.x + b.z * miss.z;
        const double scale = share / (aa * bb - ab * ab);
        const double s = std::clamp(across + (bb * am - ab * bm) * scale, 0.0, 1.0);
        const double t = std::clamp(down + (aa * bm - ab * am) * scale, 0.0, 1.0);
        const SurfacePoint tried = evaluate(s, t);
        if (missOf(tried) < missOf(point)) {
            across = s;
            down = t;
            point = tried;
            share = std::fmin(1.0, share * 2);
        } else {
            share /= 4;
        }
    }
    constexpr double edgeSlack = 1e-5; // so that a point on the edge, rounded, is still on the terrain
    if (!(missOf(point) < edgeSlack))
        return std::nullopt;
    if (!ground.detail)
        return point.position.y;
    const auto detailAt = [&](int column, int row) { return ground.detail[row * ground.detailColumns + column]; };
    return point.position.y + interpolate(detailAt, ground.detailColumns, ground.detailRows, across, down);
}

} // namespace detail

/// The world Y of the topmost ground at (x, z), or nothing off the terrain.
inline std::optional<double> groundHeight(const Ground& ground, double x, double z)
{
    if (!ground.points)
        return std::nullopt;
    const int cells = ground.guessSide - 1;
    const double column = (x - ground.low.x) / (ground.high.x - ground.low.x) * cells;
    const double row = (z - ground.low.z) / (ground.high.z - ground.low.z) * cells;
    if (!(column > -1 && column < cells + 1 && row > -1 && row < cells + 1))
        return std::nullopt;

    // Where the net folds, the corners of one cell can lie on different sheets.
    const int corner = std::clamp(static_cast<int>(row), 0, cells - 1) * ground.guessSide +
                       std::clamp(static_cast<int>(column), 0, cells - 1);
    std::optional<double> top;
    for (const int node : {corner, corner + 1, corner + ground.guessSide, corner + ground.guessSide + 1}) {
        const unsigned short* guess = ground.guesses + 2 * node;
        const auto found = detail::solveGround(ground, {x, z}, guess[0] / 65535.0, guess[1] / 65535.0);
        if (found && (!top || *found > *top))
            top = found;
    }
    return top;
}

} // namespace undine

#endif
