#include "core/look/CausticNet.h"

#include "core/base/Parallel.h"
#include "core/waves/ShadingWaves.h"

namespace undine {
namespace {

/// Calls `visit(node, weight)` for the four nodes round a place on a grid that wraps.
template <typename Visit>
void forWrappedCorners(const glm::dvec2& place, glm::ivec2 size, const Visit& visit)
{
    const glm::dvec2 whole = glm::floor(place);
    const glm::vec2 share = place - whole;
    const glm::ivec2 low = glm::clamp(glm::ivec2(glm::mod(whole, glm::dvec2(size))), glm::ivec2(0), size - 1);
    const glm::ivec2 high(low.x + 1 == size.x ? 0 : low.x + 1, low.y + 1 == size.y ? 0 : low.y + 1);
    visit(low, (1 - share.x) * (1 - share.y));
    visit({high.x, low.y}, share.x * (1 - share.y));
    visit({low.x, high.y}, (1 - share.x) * share.y);
    visit(high, share.x * share.y);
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

FloatImage standingSlopes(std::span<const Wave> waves, int side)
{
    FloatImage slopes{glm::ivec2(side)};
    parallelFor(side, [&](int row) {
        for (glm::ivec2 at(0, row); at.x < side; ++at.x) {
            for (const Wave& wave : waves) {
                const glm::vec2 k = glm::dvec2(wave.heading.x, wave.heading.z) * wave.wavenumber;
                const float theta = glm::dot(k, glm::vec2(at)) / side + wave.phase;
                slopes[at] += glm::vec4(k * std::cos(theta), k * std::sin(theta)) * static_cast<float>(wave.amplitude);
            }
        }
    });
    return slopes;
}

Grid<float> stillCausticNet()
{
    const std::vector<Wave> waves = detailWavesOf({}); // a look changes only their speeds
    const FloatImage longer = standingSlopes(std::span(waves).first(waves.size() / 2), 128);
    Grid<glm::vec2> slopes(longer.size());
    slopes.region().forEach([&](glm::ivec2 at) { slopes[at] = longer[at]; });
    return causticNet(slopes, 0.011, 256);
}

FloatImage withStillCaustics(FloatImage foam)
{
    const Grid<float> net = stillCausticNet();
    foam.region().forEach([&](glm::ivec2 at) {
        foam[at].a = 0.25F * net.interpolated(glm::dvec2(at * net.size()) / glm::dvec2(foam.size()));
    });
    return foam;
}

} // namespace undine
