#pragma once

#include <vector>

namespace undine {

/// The Cox-de Boor recursion, as the textbook writes it.
inline double referenceBasis(const std::vector<double>& knots, int i, int degree, double t)
{
    if (degree == 0)
        return knots[i] <= t && t < knots[i + 1] ? 1 : 0;
    const auto share = [](double part, double whole) { return whole > 0 ? part / whole : 0; };
    return share(t - knots[i], knots[i + degree] - knots[i]) * referenceBasis(knots, i, degree - 1, t) +
           share(knots[i + degree + 1] - t, knots[i + degree + 1] - knots[i + 1]) *
               referenceBasis(knots, i + 1, degree - 1, t);
}

} // namespace undine
