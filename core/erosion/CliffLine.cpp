#include "core/erosion/CliffLine.h"

#include "core/base/Noise.h"

namespace undine {

float CliffLine::cutAt(const glm::dvec2& place, float height, float inland, float retreat) const
{
    if (retreat < 0.02F * reach || height < -0.6F * beach.closure || inland > 2 * retreat + 0.5F * height)
        return 0;
    // Soft rock gives way to coves, and hard rock is left as points. A high cliff has more to lose, and is slower.
    const float softness = 1 + 0.65F * worldNoise(place, 1.6 * reach, seed, 2);
    const float ragged = std::min(retreat, 0.5F * reach) * 0.45F * worldNoise(place, 0.36 * reach, seed + 1, 4);
    float pastCliff = retreat * softness + ragged - inland * (1 + std::max(height, 0.0F) / (4 * reach));

    const float stackRadius = 0.36F * worldNoise(place, 1.1 * reach, seed + 2, 1) + 0.05F;
    const float fromStack = worleyDistances(glm::mod(place / (0.8 * reach), 1.0 * untiled), untiled, seed + 3).x;
    const float pastStack = 0.8F * reach * (fromStack - stackRadius) + 0.25F * ragged;
    pastCliff = std::min(pastCliff, pastStack + 0.6F * reach * (1 - glm::smoothstep(0.0F, 0.12F, stackRadius)));

    const float ledges = worldNoise(place, 0.22 * reach, seed + 4, 3);
    const float platform = beach.closure * (0.16F * ledges - 0.05F - 0.25F * std::max(pastCliff, 0.0F) / reach);
    constexpr float faceSlope = 4.2F;
    const float rise = faceSlope * std::max(-pastCliff, 0.0F);
    const float stratum = 0.05F * reach; // beds of rock stand out as steps
    const float face = rise + 0.6F * stratum * std::sin(rise / stratum);
    return std::max(height - platform - face, 0.0F) * glm::smoothstep(0.02F * reach, 0.2F * reach, retreat);
}

} // namespace undine
