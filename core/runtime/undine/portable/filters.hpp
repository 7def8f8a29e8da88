// Smooth steps, and how much of a short wave a body feels.
#ifndef UNDINE_PORTABLE_FILTERS_HPP
#define UNDINE_PORTABLE_FILTERS_HPP

#include "vec.hpp"

namespace undine::detail {

/// GLSL's smoothstep, which here may also fall.
inline double smoothly(double from, double to, double value)
{
    const double x = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return x * x * (3 - 2 * x);
}

/// The mean of a wave over a body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
inline double feltShare(double wavenumber, double halfWidth)
{
    return std::exp(-wavenumber * wavenumber * halfWidth * halfWidth / 6);
}

} // namespace undine::detail

#endif
