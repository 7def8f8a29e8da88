#pragma once

#include "core/formats/FloatImage.h"
#include "core/preset/Param.h"

namespace undine {

/// The sky as the shaders take it. Light is linear, and scaled so that a white, level surface has the radiance
/// `ambient + sunColor * sunDirection.y`.
struct Sky {
    /// The upper half, without the sun, in stereographic projection: a direction d is at d.xz / (1 + d.y), scaled by
    /// skyMapScale. That spends its pixels near the horizon, and has no seam or pole.
    FloatImage map;
    glm::dvec3 ambient{0};
    glm::dvec3 sunDirection{0, 1, 0}; ///< Toward the sun.
    glm::dvec3 sunColor{0};
    double sunDisc = 1; ///< How much of the sun's disc the shaders add to the map.
};

inline constexpr float skyMapScale = 0.48F;

/// The parameters that bakeSky reads.
const ParamList& skyBakeParams();

/// An image that cannot be read adds a warning, and the procedural sky stands in.
Sky bakeSky(const Values& look, int side, QStringList& warnings);

} // namespace undine
