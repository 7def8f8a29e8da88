#include "core/import/SeaFinder.h"

#include "core/base/Text.h"

namespace undine {
namespace {

/// Samples of one kind that touch one another.
struct SeaPatch {
    std::vector<int> members;
    std::vector<float> rim; ///< The heights round it, lowest first.
    qsizetype seaOnRim = 0;
    bool atEdge = false;

    float rimAt(double share) const
    {
        return rim.empty() ? 0 : rim[static_cast<std::size_t>(share * (rim.size() - 1))];
    }
};

template <typename Belongs, typename Visit>
void forSeaPatches(const Grid<float>& heights, Grid<Cover>& cover, Progress& progress, const Belongs& belongs,
                   const Visit& visit)
{
    const int columns = heights.size().x;
    const auto total = static_cast<double>(heights.values().size());
    SeaPatch patch;
    heights.region().forEach([&](glm::ivec2 seed) {
        const double done = seed.y * columns / total;
        if (seed.x == 0)
            progress.report(done);
        if (!belongs(heights[seed]) || cover[seed] != Cover::Land)
            return;
        patch = {{seed.y * columns + seed.x}, {}};
        cover[seed] = Cover::Visited;
        for (std::size_t next = 0; next < patch.members.size(); ++next) {
            if (next % 65536 == 65535)
                progress.report(done);
            const glm::ivec2 at(patch.members[next] % columns, patch.members[next] / columns);
            for (const glm::ivec2 neighbour :
                 {at + glm::ivec2(1, 0), at - glm::ivec2(1, 0), at + glm::ivec2(0, 1), at - glm::ivec2(0, 1)}) {
                if (!heights.contains(neighbour)) {
                    patch.atEdge = true;
                } else if (!belongs(heights[neighbour])) {
                    patch.seaOnRim += cover[neighbour] == Cover::Sea ? 1 : 0;
                    if (!std::isnan(heights[neighbour]))
                        patch.rim.push_back(heights[neighbour]);
                } else if (cover[neighbour] == Cover::Land) {
                    cover[neighbour] = Cover::Visited;
                    patch.members.push_back(neighbour.y * columns + neighbour.x);
                }
            }
        }
        std::ranges::sort(patch.rim);
        visit(patch);
    });
}

/// Calls the patches that `isSea` accepts sea, if together they have at least `least` samples, and counts them.
template <typename Belongs, typename IsSea>
qsizetype markSea(const Grid<float>& heights, Grid<Cover>& cover, double least, Progress& progress,
                  const Belongs& belongs, const IsSea& isSea)
{
    qsizetype count = 0;
    forSeaPatches(heights, cover, progress, belongs, [&](const SeaPatch& patch) {
        if (!isSea(patch))
            return;
        count += std::ssize(patch.members);
        for (const int index : patch.members)
            cover.values()[index] = Cover::Sea;
    });
    if (count == 0 || count >= least)
        return count;
    cover.region().forEach([&](glm::ivec2 at) { cover[at] = belongs(heights[at]) ? Cover::Visited : cover[at]; });
    return 0;
}

} // namespace

FoundSea findSea(Heightmap& map, const glm::dvec2& cell, const Values& options, Progress& progress)
{
    constexpr double lowestTide = -3;
    constexpr double deepestPolder = -8;
    constexpr double highestCoast = 150; // no sea has such cliffs all the way round
    const QString choice = options.text(importing::sea);
    const bool detect = choice == "auto";
    auto& values = map.values.values();
    const auto total = static_cast<double>(values.size());
    FoundSea sea;
    if (choice == "none" || (detect && map.isSolid))
        return sea;
    const auto known = std::ranges::count_if(values, [](float value) { return !std::isnan(value) && value != 0; });
    const bool hasOwnBed =
        std::ranges::count_if(values, [&](float value) { return value < deepestPolder; }) > known / 10;
    if (known == 0 || (detect && (hasOwnBed || rangeOf(map.values).high <= 0)))
        return sea;
    sea.cover = Grid<Cover>(map.values.size());
    const double least = detect ? std::max(0.02 * total, 16.0) : 0;

    qsizetype blanked = 0;
    Progress zeros = progress.part(0, 0.5);
    const auto isZeroSea = [&](const SeaPatch& patch) {
        const bool large = patch.members.size() >= (patch.atEdge ? 4U : 64U); // not a field that rounds to 0
        if (detect && large && patch.rimAt(0.05) > highestCoast && !patch.rim.empty() && map.highestCode == 0) {
            blanked += std::ssize(patch.members);
            for (const int index : patch.members)
                values[index] = noHeight;
            return false;
        }
        return !detect || (large && patch.rimAt(0.25) >= lowestTide && (patch.rim.empty() || patch.rimAt(0.5) > 0));
    };
    if (choice != "nodata")
        sea.zeros = markSea(
            map.values, sea.cover, least, zeros, [](float value) { return value == 0; }, isZeroSea);
    if (blanked > 0)
        map.notes
            << Text::tr("%1 samples of 0 lie among high ground, and count as NODATA; --sea changes that.").arg(blanked);

    const double beach =
        std::min(std::max({10.0, cell.x / 2, cell.y / 2, 0.03 * rangeOf(map.values).high}), highestCoast);
    Progress gaps = progress.part(0.5, 1);
    const auto isGapSea = [&](const SeaPatch& patch) {
        const bool coastal = (patch.atEdge || patch.members.size() > 0.05 * total) && patch.rimAt(0.25) >= lowestTide &&
                             patch.rimAt(0.25) <= beach;
        return choice == "nodata" || choice == "both" || 2 * patch.seaOnRim > std::ssize(patch.rim) ||
               (detect && coastal);
    };
    sea.gaps = markSea(
        map.values, sea.cover, sea.zeros > 0 ? 0 : least, gaps, [](float value) { return std::isnan(value); },
        isGapSea);
    return sea;
}

} // namespace undine
