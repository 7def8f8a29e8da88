// NURBS surfaces, after Piegl and Tiller, The NURBS Book, chapters 2 and 4.
#ifndef UNDINE_NURBS_HPP
#define UNDINE_NURBS_HPP

#include "vec.hpp"

#include <algorithm>

namespace undine {

inline constexpr int maxDegree = 5;

/// One direction of a surface: `count` control points and `count + degree + 1` knots.
struct KnotAxis {
    const double* knots = nullptr;
    int count = 0;
    int degree = 0;

    double start() const { return knots[degree]; }
    double end() const { return knots[count]; }
};

/// The basis functions that are not zero at one parameter.
struct Basis {
    int first = 0; ///< The control point that `value[0]` belongs to.
    double value[maxDegree + 1] = {};
    double slope[maxDegree + 1] = {};
};

struct ControlPoint {
    Vec3 position;
    double weight = 1;
};

struct SurfacePoint {
    Vec3 position;
    Vec3 tangentU;
    Vec3 tangentV;
};

inline Basis basisAt(const KnotAxis& axis, double t)
{
    const double* knots = axis.knots;
    t = std::clamp(t, axis.start(), axis.end());
    // The far edge belongs to the last span that is not empty.
    const double* after = t < axis.end() ? std::upper_bound(knots + axis.degree, knots + axis.count, t)
                                         : std::lower_bound(knots + axis.degree, knots + axis.count, t);
    const int span = static_cast<int>(after - knots) - 1;

    Basis basis;
    basis.first = span - axis.degree;
    basis.value[0] = 1;
    for (int order = 1; order <= axis.degree; ++order) {
        double carried = 0;
        double previousShare = 0;
        for (int i = 0; i < order; ++i) {
            const double low = knots[span + 1 + i - order];
            const double high = knots[span + 1 + i];
            const double share = basis.value[i] / (high - low);
            basis.value[i] = carried + (high - t) * share;
            basis.slope[i] = order * (previousShare - share);
            carried = (t - low) * share;
            previousShare = share;
        }
        basis.value[order] = carried;
        basis.slope[order] = order * previousShare;
    }
    return basis;
}

/// `pointAt(column, row)` gives a ControlPoint.
template <typename PointAt>
SurfacePoint evaluateNurbs(const KnotAxis& axisU, const KnotAxis& axisV, const PointAt& pointAt, double u, double v)
{
    const Basis basisU = basisAt(axisU, u);
    const Basis basisV = basisAt(axisV, v);
    SurfacePoint sum;
    Vec3 weights; // the sum of the weights and its two derivatives
    for (int j = 0; j <= axisV.degree; ++j) {
        for (int i = 0; i <= axisU.degree; ++i) {
            const ControlPoint point = pointAt(basisU.first + i, basisV.first + j);
            const Vec3 share = Vec3{basisU.value[i] * basisV.value[j], basisU.slope[i] * basisV.value[j],
                                    basisU.value[i] * basisV.slope[j]} *
                               point.weight;
            sum.position += point.position * share.x;
            sum.tangentU += point.position * share.y;
            sum.tangentV += point.position * share.z;
            weights += share;
        }
    }
    const double scale = 1 / weights.x;
    const Vec3 position = sum.position * scale;
    return {position, (sum.tangentU - position * weights.y) * scale, (sum.tangentV - position * weights.z) * scale};
}

} // namespace undine

#endif
