#include "core/look/ProceduralSky.h"

#include "core/base/Noise.h"
#include "core/preset/SkyParams.h"

namespace undine {
namespace {

struct SkyKey {
    float elevation;
    glm::vec3 sun;
    glm::vec3 zenith;
    glm::vec3 horizonNearSun;
    glm::vec3 horizonAway;
};

// Brightness falls far less toward dusk than it does outdoors, as it seems to an adapted eye.
const std::array<SkyKey, 6> skyKeys{{
    {-5, {0, 0, 0}, {0.012F, 0.022F, 0.07F}, {0.42F, 0.13F, 0.07F}, {0.05F, 0.05F, 0.1F}},
    {0, {0.55F, 0.12F, 0.025F}, {0.035F, 0.065F, 0.17F}, {1.15F, 0.33F, 0.08F}, {0.24F, 0.17F, 0.25F}},
    {5, {1.45F, 0.6F, 0.19F}, {0.05F, 0.11F, 0.27F}, {1.35F, 0.58F, 0.19F}, {0.44F, 0.34F, 0.39F}},
    {14, {1.8F, 1.32F, 0.82F}, {0.055F, 0.15F, 0.4F}, {1.12F, 0.88F, 0.64F}, {0.52F, 0.58F, 0.7F}},
    {32, {1.75F, 1.6F, 1.36F}, {0.055F, 0.17F, 0.5F}, {0.7F, 0.82F, 0.97F}, {0.48F, 0.66F, 0.9F}},
    {90, {1.55F, 1.5F, 1.4F}, {0.06F, 0.19F, 0.55F}, {0.54F, 0.72F, 0.95F}, {0.54F, 0.72F, 0.95F}},
}};

float luminance(const glm::vec3& color)
{
    return glm::dot(color, {0.2126F, 0.7152F, 0.0722F});
}

} // namespace

ProceduralSky::ProceduralSky(const Values& look)
    : m_turn(headingOf(look.number(sky::rotation))), m_clouds(look.number(sky::clouds)),
      m_overcast(glm::smoothstep(0.6F, 1.0F, m_clouds)), m_haze(look.number(sky::haze))
{
    const float elevation = look.number(sky::sunElevation);
    const glm::dvec2 tilt = headingOf(elevation);
    m_sun = atHeight(headingOf(look.number(sky::sunDirection)) * tilt.x, tilt.y);

    std::size_t above = 1;
    while (above + 1 < skyKeys.size() && skyKeys[above].elevation < elevation)
        ++above;
    const SkyKey& low = skyKeys[above - 1];
    const SkyKey& high = skyKeys[above];
    const float share = (elevation - low.elevation) / (high.elevation - low.elevation);
    m_sunLight = glm::mix(low.sun, high.sun, share);
    m_zenith = glm::mix(low.zenith, high.zenith, share);
    m_horizonNearSun = glm::mix(low.horizonNearSun, high.horizonNearSun, share);
    m_horizonAway = glm::mix(low.horizonAway, high.horizonAway, share);
}

glm::vec3 ProceduralSky::clearSky(const glm::vec3& direction) const
{
    const float cosine = glm::dot(direction, m_sun);
    const float toward = cosine * 0.5F + 0.5F;
    const float height = direction.y / (0.6F + 1.6F * m_haze);
    const glm::vec3 middle = m_zenith * glm::vec3(2.3F, 2.0F, 1.5F) + m_horizonNearSun * (0.07F * toward);
    glm::vec3 color = glm::mix(m_zenith, middle, std::exp(-2.2F * direction.y));
    color = glm::mix(color, glm::mix(m_horizonAway, m_horizonNearSun, toward * toward * toward), std::exp(-8 * height));
    color += m_sunLight * (0.5F + 2 * m_haze) * (0.0035F / (1.03F - cosine) + 0.0002F / (1.0008F - cosine));
    return glm::mix(color,
                    glm::vec3(0.5F, 0.56F, 0.63F) * (0.35F * luminance(color) + 0.45F * luminance(m_horizonAway)),
                    m_overcast);
}

glm::vec2 ProceduralSky::cloudPlace(const glm::vec3& direction) const
{
    // The offset bends the layer down to the horizon, as the Earth's curve does.
    const glm::vec2 p = glm::vec2(direction.x, direction.z) * (1.25F / (std::max(direction.y, 0.0F) + 0.16F));
    return glm::vec2(p.x * m_turn.x + p.y * m_turn.y, p.y * m_turn.x - p.x * m_turn.y) + 100.0F;
}

float ProceduralSky::cloudDensity(glm::vec2 place, int octaves) const
{
    return 0.55F * fractalNoise(place, untiled, 7, octaves, 0.55F) + 0.3F * perlinNoise(place * 0.37F, untiled, 3) +
           glm::mix(-0.5F, 0.62F, m_clouds);
}

glm::vec3 ProceduralSky::radiance(const glm::vec3& direction) const
{
    const glm::vec3 clear = clearSky(direction);
    const float presence = glm::smoothstep(0.0F, 0.12F, direction.y) * std::min(1.0F, m_clouds * 10);
    if (presence <= 0)
        return clear;
    const glm::vec2 place = cloudPlace(direction);
    const float density = cloudDensity(place, 6);
    if (density <= 0)
        return clear;

    // Cloud between here and the sun shades this point. A step up the sky stands in for the cloud's own height.
    const glm::vec2 toSun = cloudPlace(m_sun) - place;
    const glm::vec2 step = toSun * (0.1F / (glm::length(toSun) + 0.3F)) - (place - 100.0F) * 0.025F;
    const float shade = std::max(0.0F, cloudDensity(place + step, 4));
    const float forward = 1 + 0.09F / (1.08F - glm::dot(direction, m_sun));
    const glm::vec3 lit =
        m_sunLight * (0.5F * forward * std::exp(-3.4F * shade - 0.9F * density)) * (1 - 0.62F * m_overcast);
    const glm::vec3 grey = glm::mix(m_horizonAway, glm::vec3(luminance(m_horizonAway)), 0.35F + 0.25F * m_overcast);
    const glm::vec3 unlit = grey * (0.72F - 0.2F * m_overcast) * std::exp(-(0.5F + 0.9F * m_overcast) * density);
    return glm::mix(clear, lit + unlit, presence * (1 - std::exp(-density * (2 + 45 * density))));
}

} // namespace undine
