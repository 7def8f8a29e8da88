#include "core/base/Holes.h"

#include <algorithm>

namespace undine {

void fillHoles(Grid<float>& values)
{
    Progress unwatched;
    fillHoles(values, unwatched);
}

// Laplace's equation, by relaxing a solution taken from a grid half as fine.
void fillHoles(Grid<float>& values, Progress& progress)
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
    Progress coarser = progress.part(0, 0.25);
    fillHoles(coarse, coarser);
    constexpr int passes = 12;
    for (int pass = 0; pass < passes; ++pass) {
        progress.report(0.25 + 0.75 * pass / passes);
        values.region().forEach([&](glm::ivec2 at) {
            if (isHole[at.y * values.size().x + at.x])
                values[at] =
                    pass == 0 ? coarse.interpolated(glm::dvec2(at) / 2.0 - 0.25) : meanOfNeighbours(values, at);
        });
    }
}

} // namespace undine
