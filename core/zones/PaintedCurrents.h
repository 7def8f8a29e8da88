#pragma once

#include "core/flow/FlowField.h"
#include "core/placed/Boundary.h"
#include "core/zones/NodeField.h"
#include "core/zones/ZoneShape.h"

namespace undine {

/// Where one water is, at rest.
struct WetArea {
    std::shared_ptr<const CompiledTerrain> bed; ///< Each of these three may be null.
    FlowPtr flow;
    std::shared_ptr<const Boundary> boundary;
    double level = 0;
    glm::dvec2 poolSize{infinity};

    bool operator==(const WetArea& other) const;
};

/// The zones and strokes that have currents, in one water.
struct PaintedCurrents {
    std::vector<ZoneShape> shapes;
    WetArea wet;

    bool operator==(const PaintedCurrents&) const = default;
};

/// What must be added to the painted currents, so that they are divergence-free wherever they have their full effect
/// and do not run into land. Water may enter and leave through their feathered edges. Null if they need nothing. Throws
/// Cancelled.
NodeFieldPtr steerCurrents(const PaintedCurrents& painted, Progress& progress);

} // namespace undine
