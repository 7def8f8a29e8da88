// The arguments that may change the water's state. Each limit is far beyond any real use, and keeps every sum finite.
#ifndef UNDINE_PORTABLE_ARGUMENTS_HPP
#define UNDINE_PORTABLE_ARGUMENTS_HPP

#include "../package_layout.hpp"
#include "vec.hpp"

namespace undine::detail {

inline constexpr double shortestLength = 1e-3;
inline constexpr double longestTime = 1000.0 * layout::limit::kiloseconds;

/// False for NaN, as are the other checks here.
inline bool isWithin(double value, double limit)
{
    return std::fabs(value) <= limit;
}

inline bool isPlace(Vec2 place)
{
    return isWithin(place.x, layout::limit::distance) && isWithin(place.z, layout::limit::distance);
}

inline bool isTime(double time)
{
    return isWithin(time, longestTime);
}

inline bool isDuration(double seconds)
{
    return seconds >= 0 && isTime(seconds);
}

inline bool isLength(double length, double limit)
{
    return length >= shortestLength && length <= limit;
}

inline bool isIndex(double number, double count)
{
    return number >= 0 && number < count && number == std::floor(number);
}

} // namespace undine::detail

#endif
