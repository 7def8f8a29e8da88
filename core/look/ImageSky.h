#pragma once

#include "core/formats/FloatImage.h"
#include "core/param/Param.h"

namespace undine {

/// The user's panorama or skybox.
class ImageSky {
public:
    /// Throws Error.
    ImageSky(const Values& look, QStringList& warnings);

    glm::vec3 radiance(const glm::vec3& direction) const;
    /// Whether it is of 8 or 16 bits, in which a sun is no brighter than a cloud.
    bool isClipped() const { return m_isClipped; }

private:
    std::vector<FloatImage> m_images; ///< One panorama, or the faces +X, -X, +Y, -Y, +Z, -Z.
    glm::vec2 m_turn;
    bool m_isDome = false; ///< The panorama ends at the horizon.
    bool m_isClipped = true;
};

} // namespace undine
