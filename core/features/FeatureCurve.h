#pragma once

#include "core/preset/Preset.h"
#include "core/terrain/Contours.h"

namespace undine {

/// A feature's NURBS curve: a cubic where it has points enough, clamped at its ends or closed.
class FeatureCurve {
public:
    /// A place, as the nearest point of the curve sees it.
    struct Offset {
        double along = 0;  ///< From 0 at the start to 1 at the end, by length.
        double right = 0;  ///< Metres to the right, looking along the curve from above.
        double beyond = 0; ///< Metres past the nearer end.
    };

    explicit FeatureCurve(const Feature& given);

    const Polyline& line() const { return m_line; }
    double length() const { return m_lengths.back(); }
    /// Grown by `margin` on each side.
    Box bounds(double margin) const;
    glm::dvec2 placeAt(double along) const;
    glm::dvec2 headingAt(double along) const;
    Offset offsetOf(const glm::dvec2& place) const;
    /// For a closed curve: the distance from it, which is negative outside.
    double depthInside(const glm::dvec2& place) const;

private:
    Polyline m_line;
    std::vector<double> m_lengths; ///< Up to each point of the line.
};

/// A quarter turn to the right, seen from above.
inline glm::dvec2 rightOf(const glm::dvec2& heading)
{
    return {-heading.y, heading.x};
}

/// Gives a feature `count` control points, so that its curve follows a line that was drawn by hand.
void fitFeatureCurve(Feature& fitted, Polyline drawn, int count);

} // namespace undine
