#pragma once

#include "core/export/Template.h"
#include "core/surface/Surface.h"
#include "core/surface/View.h"

namespace undine {

/// Where an export's demo puts things. As "x, y, z": CAMERA, TARGET, SUN, FLOAT_AT for a crate, and PIER_END. As
/// numbers: FOV, FLOAT_SIZE, the SCALE that fits a boat to this water, PIER_LENGTH and PIER_HEIGHT in those units, and
/// PIER_TURN, the radians about +Y that bring +Z to point along the pier to the shore.
TemplateFields demoFields(const Camera& camera, const Surface& whole, const glm::dvec3& sunDirection);

} // namespace undine
