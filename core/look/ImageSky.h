#pragma once

#include "core/formats/FloatImage.h"
#include "core/preset/Param.h"

namespace undine {

/// The user's panorama or skybox.
class ImageSky {
public:
    /// Throws Error.
    explicit ImageSky(const Values& look);

    glm::vec3 radiance(const glm::vec3& direction) const;

private:
    std::vector<FloatImage> m_images; ///< One panorama, or the faces +X, -X, +Y, -Y, +Z, -Z.
    glm::vec2 m_turn;
};

} // namespace undine
