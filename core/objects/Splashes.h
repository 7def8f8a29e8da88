#pragma once

#include "core/param/Param.h"

#include <undine/ripple_sim.hpp>

namespace undine {

RippleSettings rippleSettingsOf(const Values& look);

/// The drops that fall on the tile in one step. They depend only on the step's number.
std::vector<Splash> rainIn(const Values& look, qint64 step);

/// What something of this radius leaves as it moves over the water in `seconds`: more at speed, and nothing at rest.
std::vector<Splash> wakeBetween(const glm::dvec2& from, const glm::dvec2& to, double seconds, double radius,
                                const RippleSettings& settings);

} // namespace undine
