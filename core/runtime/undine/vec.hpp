// The little vector algebra that the runtime needs.
#ifndef UNDINE_VEC_HPP
#define UNDINE_VEC_HPP

#include "portable/vec.hpp"

namespace undine {

inline Vec3 lowestOf(Vec3 a, Vec3 b)
{
    return {std::fmin(a.x, b.x), std::fmin(a.y, b.y), std::fmin(a.z, b.z)};
}

inline Vec3 highestOf(Vec3 a, Vec3 b)
{
    return {std::fmax(a.x, b.x), std::fmax(a.y, b.y), std::fmax(a.z, b.z)};
}

/// A vector of no length gives straight up.
inline Vec3 normalized(Vec3 a)
{
    const double size = length(a);
    return size > 0 ? a * (1 / size) : Vec3{0, 1, 0};
}

} // namespace undine

#endif
