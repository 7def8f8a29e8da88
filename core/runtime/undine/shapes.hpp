// Hulls and masks from triangles, which are given by their corners, three by three.
#ifndef UNDINE_SHAPES_HPP
#define UNDINE_SHAPES_HPP

#include "buoyancy.hpp"

#include <numeric>
#include <optional>
#include <vector>

namespace undine {

/// All that lies within a radius of a box about the origin: the box itself, a ball or a capsule.
inline std::vector<Vec3> roundedBox(Vec3 half, double radius)
{
    constexpr int steps = 8;
    const auto sign = [](double x) { return x > 0 ? 1 : x < 0 ? -1 : 0; };
    std::vector<Vec3> corners;
    for (int quad = 0; quad < 6 * steps * steps; ++quad) {
        const int face = quad / (steps * steps);
        for (const int corner : {0, 1, 3, 0, 3, 2}) {
            const int row = quad / steps % steps + corner / 2;
            double at[3] = {};
            at[face % 3] = face < 3 ? -1 : 1;
            at[(face + 1) % 3] = 2.0 * (quad % steps + corner % 2) / steps - 1;
            at[(face + 2) % 3] = 2.0 * row / steps - 1;
            corners.push_back(Vec3{half.x * sign(at[0]), half.y * sign(at[1]), half.z * sign(at[2])} +
                              normalized({at[0], at[1], at[2]}) * radius);
        }
    }
    return corners;
}

namespace detail {

/// The height at which an upright line passes through a triangle, if it does.
inline std::optional<double> heightIn(Vec3 a, Vec3 b, Vec3 c, double x, double z)
{
    b = b - a;
    c = c - a;
    const double area = b.x * c.z - b.z * c.x;
    if (std::fabs(area) < 1e-12)
        return std::nullopt;
    const double u = ((x - a.x) * c.z - (z - a.z) * c.x) / area;
    const double v = ((z - a.z) * b.x - (x - a.x) * b.z) / area;
    return u > -1e-6 && v > -1e-6 && u + v < 1 + 1e-6 ? std::optional(a.y + u * b.y + v * c.y) : std::nullopt;
}

} // namespace detail

/// Fills columns from the lowest triangle to the highest, or to the top where there is only one, as in an open boat.
inline std::vector<HullCell> hullCellsOf(const std::vector<Vec3>& corners)
{
    constexpr int layers = 3;
    constexpr int lines = 6; // along each side of a column
    std::vector<HullCell> cells;
    if (corners.empty())
        return cells;
    const Vec3 low = std::accumulate(corners.begin(), corners.end(), corners[0], lowestOf);
    const Vec3 size = std::accumulate(corners.begin(), corners.end(), corners[0], highestOf) - low;
    if (!(size.x * size.y * size.z > 0))
        return cells;
    const int columns = static_cast<int>(std::clamp(std::round(std::sqrt(36 * size.x / size.z)), 4.0, 9.0));
    const int rows = static_cast<int>(std::round(36.0 / columns));
    const Vec2 pitch{size.x / (columns * lines), size.z / (rows * lines)};
    for (int column = 0; column < columns * rows; ++column) {
        Vec3 moment;
        double filled = 0;
        double found = 0;
        for (int line = 0; line < lines * lines; ++line) {
            const int down = column / columns * lines + line / lines;
            const double x = low.x + (column % columns * lines + line % lines + 0.5) * pitch.x;
            const double z = low.z + (down + 0.5) * pitch.z;
            double bottom = std::numeric_limits<double>::infinity();
            double top = -bottom;
            for (std::size_t i = 0; i + 2 < corners.size(); i += 3) {
                const auto height = detail::heightIn(corners[i], corners[i + 1], corners[i + 2], x, z);
                bottom = std::fmin(bottom, height.value_or(bottom));
                top = std::fmax(top, height.value_or(top));
            }
            if (bottom > top)
                continue;
            const double tall = (top - bottom > 1e-4 * size.y ? top : low.y + size.y) - bottom;
            moment += Vec3{x, bottom + tall / 2, z} * tall;
            filled += tall;
            ++found;
        }
        for (int layer = 0; layer < layers && filled > 0; ++layer) {
            const Vec3 cell{pitch.x * std::sqrt(found), filled / (found * layers), pitch.z * std::sqrt(found)};
            cells.push_back({moment * (1 / filled) + Vec3{0, cell.y * (layer + 0.5 - layers / 2.0), 0}, cell});
        }
    }
    return cells;
}

/// A convex volume that keeps the water out.
class Mask {
public:
    struct Plane {
        Vec3 normal;
        double distance = 0;
    };

    /// There must be a corner. An open shape, such as a hull, is closed by its bounding box, and one with many faces is
    /// wrapped in the 30 that fit it best.
    explicit Mask(const std::vector<Vec3>& corners)
    {
        const Vec3 high = std::accumulate(corners.begin(), corners.end(), corners[0], highestOf);
        middle = (std::accumulate(corners.begin(), corners.end(), corners[0], lowestOf) + high) * 0.5;
        radius = length(high - middle);
        std::vector<Face> faces;
        for (std::size_t i = 0; i + 2 < corners.size(); i += 3) {
            const Vec3 across = cross(corners[i + 1] - corners[i], corners[i + 2] - corners[i]);
            if (length(across) > 0)
                faces.push_back({normalized(across) * (dot(across, corners[i] - middle) < 0 ? -1 : 1),
                                 (corners[i] + corners[i + 1] + corners[i + 2]) * (1 / 3.0)});
        }
        for (const Vec3 axis : {Axes().x, Axes().y, Axes().z}) {
            addPlane(axis, corners, faces);
            addPlane(axis * -1, corners, faces);
        }
        while (planes.size() < 30 && !faces.empty()) {
            const Face worst = *std::max_element(faces.begin(), faces.end(),
                                                 [](const Face& a, const Face& b) { return a.gap < b.gap; });
            if (worst.gap <= 1e-5)
                break;
            addPlane(worst.normal, corners, faces);
        }
    }

    bool contains(Vec3 place) const
    {
        return std::all_of(planes.begin(), planes.end(), [local = pose.toLocal(place)](const Plane& plane) {
            return dot(plane.normal, local) <= plane.distance;
        });
    }

    Pose pose;
    const void* carrier = nullptr; ///< The body that carries it is not kept dry by it.
    std::vector<Plane> planes;
    Vec3 middle; ///< Of a ball round it.
    double radius = 0;

private:
    struct Face {
        Vec3 normal;
        Vec3 center;
        double gap = std::numeric_limits<double>::infinity(); ///< From it to the planes so far.
    };

    /// It is moved out to the furthest corner, so that a dent does no harm.
    void addPlane(Vec3 normal, const std::vector<Vec3>& corners, std::vector<Face>& faces)
    {
        double distance = dot(normal, corners[0]);
        for (const Vec3 corner : corners)
            distance = std::fmax(distance, dot(normal, corner));
        planes.push_back({normal, distance});
        for (Face& face : faces) {
            const double closing = dot(face.normal, normal);
            if (closing > 0)
                face.gap = std::fmin(face.gap, closing > 0.99999 ? 0 : (distance - dot(normal, face.center)) / closing);
        }
    }
};

} // namespace undine

#endif
