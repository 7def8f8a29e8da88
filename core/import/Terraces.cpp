#include "core/import/Terraces.h"

#include "core/base/Holes.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace undine {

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
        progress.report(0);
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
