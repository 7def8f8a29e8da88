#pragma once

#include <cmath>

namespace undine {

/// The sRGB transfer function of IEC 61966-2-1, undone.
inline double linearFromSrgb(double coded)
{
    return coded <= 0.04045 ? coded / 12.92 : std::pow((coded + 0.055) / 1.055, 2.4);
}

inline double srgbFromLinear(double linear)
{
    return linear <= 0.0031308 ? linear * 12.92 : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

} // namespace undine
