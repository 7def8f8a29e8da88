#pragma once

#include "core/sculpt/Brush.h"

namespace undine {

/// A dab with the radius, strength and falloff that the tools are set to.
Dab dabFromSettings(const Values& settings, BrushKind kind, const glm::dvec2& center);

/// As a pen's pressure changes it.
Dab pressedDab(Dab dab, const Values& settings, double pressure);

/// The dab, and its mirror images if the tools are set to make any.
std::vector<Dab> withMirrorImages(const Dab& dab, const Values& settings, const Terrain& terrain);

} // namespace undine
