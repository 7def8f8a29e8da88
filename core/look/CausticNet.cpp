#include "core/look/CausticNet.h"

namespace undine {
namespace {

/// Calls `visit(node, weight)` for the four nodes round a place on a grid that wraps.
template <typename Visit>
void forWrappedCorners(const glm::dvec2& place, glm::ivec2 size, const Visit& visit)
{
    const glm::dvec2 wrapped = glm::mod(place, glm::dvec2(size));
    const glm::ivec2 first(wrapped);
    Region{first, first + 1}.forEach([&](glm::ivec2 node) {
        const glm::dvec2 shares = 1.0 - glm::abs(wrapped - glm::dvec2(node));
        visit(node % size, static_cast<float>(shares.x * shares.y));
    });
}

} // namespace

Grid<float> causticNet(const Grid<glm::vec2>& slopes, double bend, int side)
{
    constexpr int raysPerTexel = 3;
    Grid<float> light{glm::ivec2(side)};
    Region::whole(light.size() * raysPerTexel).forEach([&](glm::ivec2 ray) {
        const glm::dvec2 start = glm::dvec2(ray) / static_cast<double>(side * raysPerTexel);
        glm::vec2 slope(0);
        forWrappedCorners(start * glm::dvec2(slopes.size()), slopes.size(),
                          [&](glm::ivec2 node, float weight) { slope += slopes[node] * weight; });
        forWrappedCorners(
            (start + glm::dvec2(slope) * bend) * static_cast<double>(side), light.size(),
            [&](glm::ivec2 node, float weight) { light[node] += weight / (raysPerTexel * raysPerTexel); });
    });
    return light;
}

} // namespace undine
