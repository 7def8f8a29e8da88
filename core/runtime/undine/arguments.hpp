// Checks of arguments that only C++ needs, beside those of portable/arguments.hpp.
#ifndef UNDINE_ARGUMENTS_HPP
#define UNDINE_ARGUMENTS_HPP

#include "portable/arguments.hpp"
#include "vec.hpp"

namespace undine::detail {

/// Of a simulation, which takes many steps of its own in that time.
inline constexpr double longestStep = 3600;

inline bool isWithin(Vec2 vector, double limit)
{
    return isWithin(vector.x, limit) && isWithin(vector.z, limit);
}

inline bool isWithin(Vec3 vector, double limit)
{
    return isWithin(vector.x, limit) && isWithin(vector.y, limit) && isWithin(vector.z, limit);
}

inline bool isStep(double seconds)
{
    return seconds >= 0 && seconds <= longestStep;
}

} // namespace undine::detail

#endif
