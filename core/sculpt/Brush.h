#pragma once

#include "core/terrain/Terrain.h"

namespace undine {

enum class BrushKind { Raise, Lower, Smooth, Flatten, Roughen, Terrace, Stamp };

/// How a brush fades toward its rim. The order is that of tool::falloffCurve.
enum class FalloffCurve { Smooth, Linear, Round, Sharp };

/// One touch of a brush. A stroke lays one every `dabSpacing` radii.
struct Dab {
    BrushKind kind = BrushKind::Raise;
    glm::dvec2 center{0};
    double radius = 10;
    double strength = 0.5;
    double falloff = 0.8; ///< The share of the radius over which it fades.
    double level = 0;     ///< What Flatten flattens to, and the height of one of the terraces.
    FalloffCurve curve = FalloffCurve::Smooth;
    double height = 2;                          ///< Of a terrace, or of a stamp's highest point.
    std::shared_ptr<const Grid<float>> stamp{}; ///< From 0 to 1. Its longer side spans the brush.
    glm::dmat2 stampFromWorld{1};               ///< A turn or a reflection.

    /// From `strength` in its middle to 0 at its rim.
    double shareAt(const glm::dvec2& place) const;
    /// Reflected in a line through `middle`, so that its x (axis 0) or its z (axis 1) changes sides.
    Dab mirrored(int axis, const glm::dvec2& middle) const;
};

inline constexpr double dabSpacing = 0.2;

/// It spares what the terrain's mask protects.
void applyDab(Terrain& terrain, const Dab& dab);

/// Moves the values of one of the terrain's maps toward `target`.
void paintDab(Terrain& terrain, const QString& mapName, const Dab& dab, double target);

/// Makes an even slope between two points, as wide as the brush. Only the brush's radius and falloff count.
void makeRamp(Terrain& terrain, Dab brush, const glm::dvec3& from, const glm::dvec3& to);

/// Lifts the ground under the middle of the brush by exactly `lift`, and that round it by less.
void liftGround(Terrain& terrain, const Dab& brush, double lift);

/// A brush narrower than the net would fall between its points, so it is widened, unless there is detail to take it.
double workingRadius(const Terrain& terrain, const glm::dvec2& center, double radius);

} // namespace undine
