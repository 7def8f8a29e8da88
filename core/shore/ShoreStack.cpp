#include "core/shore/ShoreStack.h"

#include "core/shore/ShoreAtlas.h"
#include "core/shore/ShoreSolver.h"
#include "core/shore/SurfZone.h"

namespace undine {
namespace {

/// No blend of the seas is steeper, or moves the water further sideways.
BandedSea worstOf(const std::vector<ShoreSea>& seas)
{
    BandedSea worst;
    for (const ShoreSea& one : seas) {
        worst.steepness = std::max(worst.steepness, one.sea.steepness);
        worst.rest.swaySum = std::max(worst.rest.swaySum, swaySumOf(one.sea));
    }
    return worst;
}

std::vector<ShoreProblem> fieldProblemsOf(const ShoreProblem& whole)
{
    std::vector<ShoreProblem> problems;
    ShoreRoom room;
    for (const ShoreSea& one : whole.seas) {
        for (int level = 0; level < one.levelCount; ++level) {
            problems.push_back({whole.terrain, one.lowestLevel + level * one.levelStep, one.sea, one.strengths});
            room.margin = std::max(room.margin, ShoreExtent(problems.back(), coarseShoreCells).margin);
            room.hasFewBands = room.hasFewBands && problems.back().hasFewBands();
        }
    }
    room.rim = std::min(swayRecoveryDistance(worstOf(whole.seas)), 1.5 * room.margin);
    room.fieldCount = static_cast<int>(problems.size());
    for (ShoreProblem& problem : problems)
        problem.room = room;
    return problems;
}

/// Makes the bounds hold for the crests of another field too, which a blend may have.
void allowFor(Grid<glm::vec2>& bounds, const Grid<glm::vec2>& other)
{
    bounds.region().forEach([&](glm::ivec2 node) {
        const float squeeze = std::max(bounds[node].y, other[node].y);
        bounds[node] = {std::min<float>(bounds[node].x, (steepnessLimit + 1e-6) / std::max(squeeze, 1e-9F)), squeeze};
    });
}

void setSway(ShoreField::Values& values, const Grid<float>& sway, const ShoreExtent& extent)
{
    values.forEachTile([&](const Region& nodes, const GridFrame& tile) {
        nodes.forEach([&](glm::ivec2 node) {
            values.layers[0][node].y = sway.interpolated(extent.frame.nodeOf(tile.worldOf(node - nodes.first)));
        });
    });
    stitchPages(values);
}

/// Where the sea is shallow all round the terrain, the waves depend on how far out they are started. So such a field is
/// solved on the grid that it would have alone.
SolvedField solveAsIfAlone(ShoreProblem problem, const ShoreExtent& common, std::optional<int> cells,
                           Progress& progress)
{
    problem.room.reset();
    ShoreMemory memory;
    const ShoreExtent own(problem, cells.value_or(fullShoreCells(problem)));
    const ShoreField::Values alone = solveField(problem, own, progress, memory).values;
    SolvedField field{alone.resampled(ShoreField::Values::neutral(common.frame, alone.bands)), {}};
    field.swayBounds = swayBounds(field.values, problem.sea, [&](glm::ivec2 node) {
        const glm::dvec2 place = common.frame.worldOf(node);
        return problem.terrain->heightAt(place) >= problem.seaLevel && own.openness(place) < 0.5F;
    });
    return field;
}

void shiftPhase(SolvedField& field, std::size_t band, float shift, const ShoreExtent& extent, double swaySum)
{
    field.values.forEachTile([&](const Region& nodes, const GridFrame& tile) {
        nodes.forEach([&](glm::ivec2 node) {
            field.values.layers[firstBandLayer + band][node].y +=
                shift * (1 - extent.openness(tile.worldOf(node - nodes.first)));
        });
    });
    Grid<glm::vec2> squeezed = field.swayBounds;
    squeezed.region().forEach([&](glm::ivec2 node) {
        const float open = extent.openness(extent.frame.worldOf(node));
        constexpr double steepestFade = 1.7; // of openness, over the margin
        squeezed[node].y +=
            open > 0 && open < 1 ? static_cast<float>(swaySum * std::abs(shift) * steepestFade / extent.margin) : 0;
    });
    allowFor(field.swayBounds, squeezed);
}

/// Where the sea is shallow all round the terrain, each field has held its waves up by its own amount before they get
/// there, and crests would slide from one to the next. So at the deepest place, a band that seas share gets one phase,
/// and no band skips whole turns from one level to the next.
void alignPhases(std::vector<SolvedField>& solved, const ShoreProblem& problem, const ShoreExtent& extent)
{
    const HeightField& ground = problem.terrain->field();
    const auto lowest = std::ranges::min_element(ground.heights().values()) - ground.heights().values().begin();
    const glm::dvec2 deepest = ground.frame().worldOf({lowest % ground.frame().size.x, lowest / ground.frame().size.x});
    std::vector<std::pair<Band, Grid<float>>> known; // with its phase at each level of the first sea that has it
    std::vector<const ShoreSea*> owners;
    SolvedField* fields = solved.data();
    for (const ShoreSea& one : problem.seas) {
        for (std::size_t index = 0; index < one.sea.bands.size(); ++index) {
            const Band& band = one.sea.bands[index];
            Grid<float> own({one.levelCount, 1});
            Grid<float> wanted = own;
            for (int level = 0; level < one.levelCount; ++level) {
                const ShoreField::Values& values = fields[level].values;
                own[{level, 0}] = values.layers[firstBandLayer + index].interpolated(values.nodeOf(deepest)).y;
                const double before = level > 0 ? wanted[{level - 1, 0}] : own[{0, 0}];
                wanted[{level, 0}] = static_cast<float>(before + std::remainder(own[{level, 0}] - before, 2 * pi));
            }
            const std::size_t first =
                std::ranges::find_if(known, [&](const auto& other) { return other.first.isAlike(band); }) -
                known.begin();
            if (first == known.size()) {
                known.emplace_back(band, wanted);
                owners.push_back(&one);
            }
            for (int level = 0; level < one.levelCount; ++level) {
                const double place =
                    (one.lowestLevel + level * one.levelStep - owners[first]->lowestLevel) / owners[first]->levelStep;
                shiftPhase(fields[level], index, known[first].second.interpolated({place, 0}) - own[{level, 0}], extent,
                           band.swaySum);
            }
        }
        fields += one.levelCount;
    }
}

void sharePages(std::vector<SolvedField>& solved)
{
    std::vector<const ShoreField::Values*> fields;
    std::size_t layerCount = 0;
    for (const SolvedField& field : solved) {
        fields.push_back(&field.values);
        layerCount = std::max(layerCount, field.values.layers.size());
    }
    const ShoreField::Values common = atlasForAll(fields, static_cast<int>(layerCount));
    for (SolvedField& field : solved) {
        ShoreField::Values like = common;
        like.bands = field.values.bands;
        like.layers.resize(field.values.layers.size(), Grid<glm::vec2>(common.surf.size(), {1, 0}));
        std::ranges::fill(like.surf.values(), field.values.surf[field.values.pages.values().back().corner]);
        field.values = field.values.resampled(like);
    }
}

/// It has the sideways motion that suits every sea at every level, and nothing else.
ShoreField::Values guardField(const std::vector<SolvedField>& solved, const ShoreExtent& extent, const BandedSea& worst)
{
    Grid<glm::vec2> bounds = solved.front().swayBounds;
    for (const SolvedField& field : solved) {
        allowFor(bounds, field.swayBounds);
        bounds.region().forEach(
            [&](glm::ivec2 node) { bounds[node].x = std::min(bounds[node].x, field.swayBounds[node].x); });
    }
    const ShoreField::Values& first = solved.front().values;
    ShoreField::Values guard = ShoreField::Values::neutral({{0, 0}, {1, 1}, first.surf.size()}, {});
    guard.frame = first.frame;
    guard.pages = first.pages;
    setSway(guard, settledSway(bounds, extent, worst), extent);
    return guard;
}

} // namespace

bool isShorePaged(const ShoreProblem& problem)
{
    return ShoreExtent(problem.seas.empty() ? problem : fieldProblemsOf(problem).front()).levels > 0;
}

ShorePtr solveShoreStack(const ShoreProblem& problem, std::optional<int> cells, Progress& progress)
{
    const std::vector<ShoreProblem> problems = fieldProblemsOf(problem);
    const int count = static_cast<int>(problems.size());
    if (cells)
        cells = static_cast<int>(*cells / std::cbrt(std::max(count / 2.0, 1.0)));
    const ShoreExtent extent = cells ? ShoreExtent(problems.front(), *cells) : ShoreExtent(problems.front());
    std::vector<SolvedField> solved(count);
    // A large level's fields take turns, since each needs much memory on the way.
    const int together = extent.levels > 0 ? 1 : count;
    for (int first = 0; first < count; first += together) {
        Progress turn = progress.part(0.95 * first / count, 0.95 * (first + together) / count);
        parallelFor(together, turn, [&](int index) {
            Progress unwatched = progress.unwatched();
            ShoreMemory memory;
            solved[first + index] = extent.isWidened && extent.levels == 0
                                        ? solveAsIfAlone(problems[first + index], extent, cells, unwatched)
                                        : solveField(problems[first + index], extent, unwatched, memory);
        });
    }
    if (extent.isWidened)
        alignPhases(solved, problem, extent);
    if (extent.levels > 0)
        sharePages(solved);

    std::optional<ShoreField::Values> guard;
    if (problem.seas.size() > 1)
        guard = guardField(solved, extent, worstOf(problem.seas));
    std::vector<ShoreField::Values> fields;
    for (const ShoreSea& one : problem.seas) {
        for (int level = 0; level < one.levelCount; ++level) {
            progress.throwIfCancelled();
            const std::size_t index = fields.size();
            Grid<glm::vec2> bounds = solved[index].swayBounds;
            allowFor(bounds, solved[level > 0 ? index - 1 : index].swayBounds);
            allowFor(bounds, solved[level + 1 < one.levelCount ? index + 1 : index].swayBounds);
            setSway(fields.emplace_back(std::move(solved[index].values)), settledSway(bounds, extent, one.sea), extent);
        }
    }
    if (guard)
        fields.push_back(std::move(*guard));
    return std::make_shared<ShoreField>(fields, problem.seas);
}

} // namespace undine
