#include "core/base/Distances.h"

#include "core/base/Parallel.h"

namespace undine {

// Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions" (2012): down the columns, then along each
// row the lower envelope of a parabola for each column.
void spreadDistances(Grid<float>& distances, const glm::dvec2& cell, Progress& progress)
{
    const glm::ivec2 size = distances.size();
    for (const int way : {1, -1}) {
        for (int row = way > 0 ? 1 : size.y - 2; row >= 0 && row < size.y; row += way) {
            progress.report(0);
            for (int column = 0; column < size.x; ++column)
                distances[{column, row}] = std::min(distances[{column, row}], distances[{column, row - way}] + 1);
        }
    }
    parallelFor(size.y, progress, [&](int row) {
        struct Parabola {
            double place, height, start;
        };
        std::vector<Parabola> lowest;
        for (int column = 0; column < size.x; ++column) {
            Parabola next{column * cell.x, std::pow(distances[{column, row}] * cell.y, 2), -infinity};
            if (std::isinf(next.height))
                continue;
            for (; !lowest.empty(); lowest.pop_back()) {
                const Parabola& last = lowest.back();
                next.start = ((next.height - last.height) / (next.place - last.place) + next.place + last.place) / 2;
                if (next.start > last.start)
                    break;
            }
            lowest.push_back(next);
        }
        for (int column = size.x - 1; column >= 0 && !lowest.empty(); --column) {
            while (lowest.back().start > column * cell.x)
                lowest.pop_back();
            distances[{column, row}] =
                std::sqrt(std::pow(column * cell.x - lowest.back().place, 2) + lowest.back().height);
        }
    });
}

} // namespace undine
