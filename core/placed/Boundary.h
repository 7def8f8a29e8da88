#pragma once

#include "core/preset/Preset.h"

#include <array>
#include <undine/undine.hpp>

namespace undine {

/// The compiled shape of an outline, a stream or a waterfall, in the numbers that a package stores.
struct Boundary {
    using Row = std::array<double, layout::boundaryPoint::size>;

    /// The water of the preset that it came from.
    struct Origin {
        bool isFall = false; ///< Whether `index` counts the preset's falls, and not its bodies.
        int index = -1;      ///< -1 for the waterfall of a solved river.

        /// As placedAt counts.
        int placedIndex(const Preset& preset) const
        {
            return index + (isFall ? static_cast<int>(preset.bodies.size()) : 0);
        }
        bool operator==(const Origin&) const = default;
    };

    Boundary(unsigned kind, double restLevel);

    /// Simplified to as many points as the shaders take.
    static Boundary ofOutline(const Placed& outline);

    unsigned kind() const { return static_cast<unsigned>(numbers[layout::boundary::kind]); }
    int parent() const { return static_cast<int>(numbers[layout::boundary::parent]); }
    int count() const { return static_cast<int>(points.size() / layout::boundaryPoint::size); }
    void addPoint(const Row& row) { points.insert(points.end(), row.begin(), row.end()); }
    /// It lasts while this is not changed or moved.
    WaterBounds view() const;
    /// Round its surface at rest, in the world.
    Box box() const;
    /// The height of its surface at rest, where it has one.
    std::optional<double> levelAt(const glm::dvec2& place) const;

    QString name;
    Origin origin;
    double level; ///< Its points' heights are above this. A waterfall's is at its foot.
    std::array<double, layout::boundary::size> numbers{};
    std::vector<double> points;
    /// What a waterfall comes down on.
    enum Landing { OnWater, OnGround, OnNothing } landing = OnWater;
};

} // namespace undine
