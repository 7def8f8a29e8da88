#pragma once

#include "core/param/Param.h"

namespace undine {

/// A painted sky, not a simulated one: gradients chosen by the sun's height, a halo, and one lit layer of cloud.
class ProceduralSky {
public:
    explicit ProceduralSky(const Values& look);

    glm::vec3 radiance(const glm::vec3& direction) const;
    glm::dvec3 sunDirection() const { return m_sun; }
    glm::dvec3 sunColor() const { return m_sunLight * glm::mix(1.0F, 0.1F, m_overcast); }
    double sunDisc() const
    {
        return (1 - m_overcast) * std::exp(-8 * std::max(0.0F, cloudDensity(cloudPlace(m_sun), 6)));
    }

private:
    glm::vec3 clearSky(const glm::vec3& direction) const;
    glm::vec2 cloudPlace(const glm::vec3& direction) const;
    float cloudDensity(glm::vec2 place, int octaves) const;

    glm::vec3 m_sun{0};
    glm::vec3 m_sunLight{0};
    glm::vec3 m_zenith{0};
    glm::vec3 m_horizonNearSun{0};
    glm::vec3 m_horizonAway{0};
    glm::vec2 m_turn;
    float m_clouds;
    float m_overcast;
    float m_haze;
};

} // namespace undine
