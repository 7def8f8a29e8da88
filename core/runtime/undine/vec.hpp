// The little vector algebra that the runtime needs.
#ifndef UNDINE_VEC_HPP
#define UNDINE_VEC_HPP

#include <cmath>

namespace undine {

inline constexpr double pi = 3.14159265358979323846;

/// A position on the horizontal plane.
struct Vec2 {
    double x = 0;
    double z = 0;
};

struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;
};

inline Vec3 operator+(Vec3 a, Vec3 b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

inline Vec3 operator-(Vec3 a, Vec3 b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

inline Vec3 operator*(Vec3 a, double factor)
{
    return {a.x * factor, a.y * factor, a.z * factor};
}

inline Vec3& operator+=(Vec3& a, Vec3 b)
{
    return a = a + b;
}

inline Vec3 cross(Vec3 a, Vec3 b)
{
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

inline double dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

inline double length(Vec3 a)
{
    return std::sqrt(a.x * a.x + a.y * a.y + a.z * a.z);
}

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
