#include "core/import/Seabed.h"

#include "core/base/Distances.h"
#include "core/base/Holes.h"
#include "core/base/Text.h"

namespace undine {
namespace {

/// A straight slope, which eases into the level bed over the last quarter of the depth.
double shelfDepth(double fall, double deepest)
{
    const double knee = 0.75 * deepest;
    return fall < knee ? fall : deepest - (deepest - knee) * std::exp((knee - fall) / (deepest - knee));
}

/// A survey at low tide ends below 0, and the bed must go on from there. Empty if the whole coast is above 0.
Grid<float> startingHeights(const Grid<float>& heights, const Grid<Cover>& cover, Progress& progress)
{
    bool lowCoast = false;
    heights.region().forEach([&](glm::ivec2 at) {
        for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}})
            lowCoast = lowCoast || (heights[at] < 0 && cover.clamped(at + step) == Cover::Sea);
    });
    if (!lowCoast)
        return {};
    Grid<float> starts(heights.size());
    starts.region().forEach(
        [&](glm::ivec2 at) { starts[at] = cover[at] == Cover::Sea ? noHeight : std::min(heights[at], 0.0F); });
    fillHoles(starts, progress);
    return starts;
}

} // namespace

void inventSeabed(Heightmap& map, const FoundSea& sea, const glm::dvec2& cell, const Values& options,
                  Progress& progress)
{
    Progress starting = progress.part(0, 0.4);
    const Grid<float> starts = startingHeights(map.values, sea.cover, starting);
    Grid<float> distances(map.values.size());
    std::ranges::transform(sea.cover.values(), distances.values().begin(), [](Cover cover) {
        return cover == Cover::Sea ? std::numeric_limits<float>::infinity() : 0;
    });
    Progress measuring = progress.part(0.4, 0.9);
    spreadDistances(distances, cell, measuring);

    const double slope = std::tan(glm::radians(options.number(importing::seaSlope)));
    const double deepest = options.number(importing::seaDepth);
    map.values.region().forEach([&](glm::ivec2 at) {
        if (at.x == 0)
            progress.report(0.9);
        if (sea.cover[at] == Cover::Sea)
            map.values[at] = (starts.empty() ? 0 : starts[at]) - shelfDepth(slope * distances[at], deepest);
    });
    const QString held = sea.gaps == 0    ? Text::tr("exactly 0")
                         : sea.zeros == 0 ? Text::tr("NODATA")
                                          : Text::tr("0 or NODATA");
    map.notes << Text::tr(
                     "%1% of the samples are %2, and were taken as the sea, at 0 m; --sea changes that. Its bed is "
                     "invented: it shelves from the coast at %3°, down to %4 m at most; --sea-slope and --sea-depth "
                     "set those.")
                     .arg(shortNumber(100.0 * (sea.zeros + sea.gaps) / map.values.values().size(), 0), held,
                          exactNumber(options.number(importing::seaSlope)), exactNumber(deepest));
}

} // namespace undine
