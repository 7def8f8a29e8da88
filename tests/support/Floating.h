#pragma once

#include "core/base/Geometry.h"
#include "core/base/Grid.h"

#include <undine/buoyancy.hpp>

namespace undine {

inline std::vector<HullCell> boxCells(const glm::dvec3& size)
{
    std::vector<HullCell> cells;
    for (int layer = 0; layer < 2; ++layer) {
        Region::whole({4, 4}).forEach([&](glm::ivec2 at) {
            cells.push_back({fromGlm(glm::dvec3(at.x - 1.5, layer - 0.5, at.y - 1.5) * size / glm::dvec3(4, 2, 4)),
                             fromGlm(size / glm::dvec3(4, 2, 4))});
        });
    }
    return cells;
}

/// As every engine divides a box.
inline std::vector<HullCell> enginesBoxCells(const glm::dvec3& size)
{
    std::vector<HullCell> cells;
    const glm::dvec3 cell = size / glm::dvec3(3, 2, 3);
    for (const double y : {-0.5, 0.5}) {
        Region::whole({3, 3}).forEach([&](glm::ivec2 at) {
            cells.push_back({fromGlm(glm::dvec3(at.x - 1, y, at.y - 1) * cell), fromGlm(cell)});
        });
    }
    return cells;
}

/// The box that every engine lets bob in still water, and what the law in docs/touch.md says of it.
struct BobbingBox {
    glm::dvec3 size{2, 1, 3};
    double density = 0.4;

    double draft() const { return density * size.y; }
    double start() const { return size.y / 2 - draft() + 0.04; }

    /// That of a damped spring. Half of the displaced water adds to the mass.
    double period() const
    {
        const double stiffness = 9.81 / (1.5 * draft());
        const double damping = 0.8 * std::sqrt(9.81 / std::cbrt(size.x * size.y * size.z)) / (2 * 1.5);
        return 2 * pi / std::sqrt(stiffness - damping * damping);
    }

    /// From the heights of its middle, 60 to a second.
    double draftIn(const std::vector<double>& heights) const { return size.y / 2 - heights.back(); }

    double periodIn(const std::vector<double>& heights) const
    {
        std::vector<double> crossings;
        for (std::size_t i = 1; i < heights.size(); ++i) {
            const double before = heights[i - 1] - heights.back();
            const double after = heights[i] - heights.back();
            if (before * after < 0)
                crossings.push_back((static_cast<double>(i) + before / (before - after)) / 60);
        }
        return crossings.at(2) - crossings.at(0);
    }
};

} // namespace undine
