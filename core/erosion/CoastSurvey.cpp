#include "core/erosion/CoastSurvey.h"

#include "core/shore/Seabed.h"

namespace undine {

CoastSurvey::CoastSurvey(const Grid<float>& heights)
{
    const glm::ivec2 size = heights.size();
    const Grid<unsigned char> isShore = tabulated(size, [&](glm::ivec2 node) -> unsigned char {
        const auto isDry = [&](glm::ivec2 step) { return heights.clamped(node + step) >= 0; };
        return heights[node] < 0 && std::ranges::any_of(gridNeighbours, isDry);
    });
    hasCoast = std::ranges::count(isShore.values(), 1) > 0;
    nearestShore = tabulated(size, [](glm::ivec2 node) { return node; });
    spreadOutward(nearestShore, [&](glm::ivec2 node) { return isShore[node] != 0; });
    const auto inlandAt = [&](glm::ivec2 node) {
        const float distance = glm::distance(glm::vec2(node), glm::vec2(nearestShore[node]));
        return (heights[node] < 0 ? -distance : distance) - 0.5F;
    };
    inland = blurred(tabulated(size, inlandAt), 2);

    constexpr int thinning = 4;
    const Grid<float> wet =
        tabulated(size, [&](glm::ivec2 node) { return 1 - glm::smoothstep(-2.0F, 2.0F, inland[node]); });
    const int reach = std::max(size.x, size.y) / thinning / 5;
    prominence = resized(blurred(resized(wet, (size + thinning) / thinning + 1), reach), size);
    // All of a small island stands out into the sea, and it should still have its coves.
    glm::dvec2 sum(0.5, 1);
    isShore.region().forEach([&](glm::ivec2 node) { sum += glm::dvec2(prominence[node], 1) * (1.0 * isShore[node]); });
    const auto usual = static_cast<float>(std::clamp(sum.x / sum.y, 0.5, 0.65));
    for (float& value : prominence.values())
        value -= usual;
}

} // namespace undine
