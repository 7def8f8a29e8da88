#pragma once

#include "core/flow/Ledges.h"
#include "core/placed/Site.h"

namespace undine {

/// A part of a stream's path between two waterfalls.
struct Reach {
    std::vector<glm::dvec3> points; ///< With one, there is only the waterfall.
    glm::dvec2 lastHeading{1, 0};
    bool endsInDrop = false; ///< The path itself drops steeply after it.
};

std::vector<Reach> reachesOf(const Placed& stream);

/// The surface of a reach of at least two points. With a site, each end that meets other water at about its own level
/// runs on into that, and fades out. `own` is the reach's shape among the site's bodies.
Boundary streamBoundary(const Placed& stream, const Reach& reach, const Site* site = nullptr,
                        const Boundary* own = nullptr);

/// Where a reach pours over a ledge or ends in the air. `own` may be null.
std::optional<Ledge> ledgeAfter(const Placed& stream, const Reach& reach, const Site& site, const Boundary* own);

} // namespace undine
