#include "core/import/Repair.h"

#include "core/base/Parallel.h"

#include <algorithm>

namespace undine {
namespace {

float meanOfNeighbours(const Grid<float>& values, glm::ivec2 at, int reach = 1)
{
    return (values.clamped(at + glm::ivec2(reach, 0)) + values.clamped(at - glm::ivec2(reach, 0)) +
            values.clamped(at + glm::ivec2(0, reach)) + values.clamped(at - glm::ivec2(0, reach))) /
           4;
}

} // namespace

// Laplace's equation, by relaxing a solution taken from a grid half as fine.
void fillHoles(Grid<float>& values)
{
    std::vector<bool> isHole(values.values().size());
    std::transform(values.values().begin(), values.values().end(), isHole.begin(),
                   [](float value) { return std::isnan(value); });
    if (std::find(isHole.begin(), isHole.end(), true) == isHole.end())
        return;
    Grid<float> coarse((values.size() + 1) / 2);
    coarse.region().forEach([&](glm::ivec2 at) {
        double sum = 0;
        int count = 0;
        Region{at * 2, at * 2 + 1}.forEach([&](glm::ivec2 fine) {
            if (!std::isnan(values.clamped(fine))) {
                sum += values.clamped(fine);
                ++count;
            }
        });
        coarse[at] = count > 0 ? static_cast<float>(sum / count) : std::numeric_limits<float>::quiet_NaN();
    });
    fillHoles(coarse);
    for (int pass = 0; pass < 12; ++pass) {
        values.region().forEach([&](glm::ivec2 at) {
            if (isHole[at.y * values.size().x + at.x])
                values[at] =
                    pass == 0 ? coarse.interpolated(glm::dvec2(at) / 2.0 - 0.25) : meanOfNeighbours(values, at);
        });
    }
}

void smoothTerraces(Grid<float>& values, Progress& progress)
{
    float step = std::numeric_limits<float>::max();
    values.region().forEach([&](glm::ivec2 at) {
        for (const glm::ivec2 next : {at + glm::ivec2(1, 0), at + glm::ivec2(0, 1)}) {
            if (const float rise = std::abs(values.clamped(next) - values[at]); rise > 0)
                step = std::min(step, rise);
        }
    });
    // Wide reaches first, for the broad terraces of gentle slopes. Holes stay holes.
    const Grid<float> original = values;
    Grid<float> next = values;
    for (const int reach : {8, 8, 4, 4, 4, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1}) {
        progress.report(0.5);
        parallelFor(values.size().y, [&](int row) {
            for (glm::ivec2 at(0, row); at.x < values.size().x; ++at.x) {
                const float smoothed = glm::mix(values[at], meanOfNeighbours(values, at, reach), 0.7F);
                next[at] = std::isnan(smoothed)
                               ? values[at]
                               : std::clamp(smoothed, original[at] - step / 2, original[at] + step / 2);
            }
        });
        std::swap(values, next);
    }
}

} // namespace undine
