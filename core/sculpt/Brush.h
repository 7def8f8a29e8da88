#pragma once

#include "core/terrain/Terrain.h"

namespace undine {

enum class BrushKind { Raise, Lower, Smooth, Flatten, Roughen };

/// One touch of a brush. A stroke lays one every `dabSpacing` radii.
struct Dab {
    BrushKind kind = BrushKind::Raise;
    glm::dvec2 center{0};
    double radius = 10;
    double strength = 0.5;
    double falloff = 0.8; ///< The share of the radius over which it fades.
    double level = 0;     ///< What Flatten flattens to.
};

inline constexpr double dabSpacing = 0.2;

void applyDab(Terrain& terrain, const Dab& dab);

/// A brush narrower than the net would fall between its points, so it is widened, unless there is detail to take it.
double workingRadius(const Terrain& terrain, const glm::dvec2& center, double radius);

} // namespace undine
