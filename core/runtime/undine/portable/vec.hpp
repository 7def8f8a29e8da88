// Vectors. Generated code keeps their components in separate numbers, and expands these functions in place.
#ifndef UNDINE_PORTABLE_VEC_HPP
#define UNDINE_PORTABLE_VEC_HPP

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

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

/// A Vec3 that GDScript keeps in Godot's own Vector3, which is several times as fast as three numbers, but has only 32
/// bits. It is for a body's motion and forces, which Godot has in that form anyway.
using EngineVec3 = Vec3;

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

inline Vec2 operator+(Vec2 a, Vec2 b)
{
    return {a.x + b.x, a.z + b.z};
}

inline Vec2 operator-(Vec2 a, Vec2 b)
{
    return {a.x - b.x, a.z - b.z};
}

inline Vec2 operator*(Vec2 a, double factor)
{
    return {a.x * factor, a.z * factor};
}

inline Vec2& operator+=(Vec2& a, Vec2 b)
{
    return a = a + b;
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

/// A rotation, as the body's axes in the world.
struct Axes {
    EngineVec3 x{1, 0, 0};
    EngineVec3 y{0, 1, 0};
    EngineVec3 z{0, 0, 1};

    Vec3 toWorld(Vec3 local) const { return x * local.x + y * local.y + z * local.z; }
    Vec3 toLocal(Vec3 world) const { return {dot(x, world), dot(y, world), dot(z, world)}; }
};

/// Where a thing is in the world.
struct Pose {
    EngineVec3 origin;
    Axes axes;

    Vec3 toWorld(Vec3 local) const { return origin + axes.toWorld(local); }
    Vec3 toLocal(Vec3 world) const { return axes.toLocal(world - origin); }
};

namespace detail {

inline constexpr double endless = std::numeric_limits<double>::infinity();
inline constexpr double earthGravity = 9.81;

inline double dotFlat(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.z * b.z;
}

inline double lengthFlat(Vec2 a)
{
    return std::sqrt(a.x * a.x + a.z * a.z);
}

inline Vec2 flatPart(Vec3 a)
{
    return {a.x, a.z};
}

inline Vec3 withY(Vec2 a, double y)
{
    return {a.x, y, a.z};
}

/// Component by component.
inline Vec3 times(Vec3 a, Vec3 b)
{
    return {a.x * b.x, a.y * b.y, a.z * b.z};
}

inline double fractionOf(double turns)
{
    return turns - std::floor(turns);
}

} // namespace detail
} // namespace undine

#endif
