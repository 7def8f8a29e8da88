#include "core/level/LevelBed.h"

#include "core/base/Distances.h"
#include "core/base/Holes.h"
#include "core/base/Text.h"

namespace undine {
namespace {

constexpr double shallowestInvention = 0.25; ///< Below the lowest water.

/// How far an invented slope runs to fall by this much. It starts at 1 in 2.5, and flattens out.
double runForFall(double fall)
{
    constexpr double longestRun = 150;
    return std::min(5 * std::abs(fall), longestRun);
}

void raiseToTerrain(LevelSurvey& survey, const CompiledTerrain& terrain)
{
    parallelFor(survey.frame.size.y, [&](int row) {
        for (glm::ivec2 node(0, row); node.x < survey.frame.size.x; ++node.x) {
            const glm::dvec2 place = survey.frame.worldOf(node);
            if (!terrain.covers(place))
                continue;
            const auto height = static_cast<float>(terrain.heightAt(place));
            if (!(survey.heights[node] >= height))
                survey.heights[node] = survey.feet[node] = height;
        }
    });
}

/// Fills the gaps with a seabed that starts at the feet of the ground round them, and eases into the floor.
void inventLevelSeabed(LevelSurvey& survey, double highest, double floor, Progress& progress)
{
    const auto isGap = [](float height) { return std::isnan(height); };
    if (std::ranges::all_of(survey.heights.values(), isGap)) {
        std::ranges::fill(survey.heights.values(), static_cast<float>(floor));
        return;
    }
    Grid<float> starts = survey.feet;
    Grid<float> distances(starts.size(), std::numeric_limits<float>::infinity());
    starts.region().forEach([&](glm::ivec2 node) {
        if (isGap(survey.heights[node]))
            return;
        distances[node] = 0;
        const double deepest = std::min<double>(floor, survey.heights[node]);
        starts[node] = static_cast<float>(std::clamp<double>(starts[node], deepest, highest));
    });
    Progress blending = progress.part(0, 0.6);
    fillHoles(starts, blending);
    Progress measuring = progress.part(0.6, 1);
    spreadDistances(distances, survey.frame.cell(), measuring);
    starts.region().forEach([&](glm::ivec2 node) {
        if (!isGap(survey.heights[node]))
            return;
        const double fall = starts[node] - floor;
        const double left = std::max(1 - distances[node] / std::max(runForFall(fall), 1e-6), 0.0);
        survey.heights[node] = static_cast<float>(floor + fall * left * left);
    });
}

Terrain flatTerrainOver(const GridFrame& frame, glm::ivec2 count, int degree, double height)
{
    Terrain terrain = flatTerrain(count, glm::ivec2(degree), frame.high - frame.low, height);
    const glm::dvec4 middle(atHeight((frame.low + frame.high) / 2.0, 0), 0);
    terrain.points.region().forEach([&](glm::ivec2 at) { terrain.points.set(at, terrain.points[at] + middle); });
    return terrain;
}

/// A flat net that carries the heights as its detail.
Terrain terrainOfSurvey(const LevelSurvey& survey)
{
    Terrain terrain = flatTerrainOver(survey.frame, {2, 2}, 1, 0);
    terrain.detail = decltype(terrain.detail)(survey.frame.size);
    for (const Region& part : terrain.detail.own(terrain.detail.region()))
        part.forEach([&](glm::ivec2 node) { terrain.detail.owned(node) = survey.heights[node]; });
    return terrain;
}

} // namespace

LevelBed::LevelBed(BedProblem problem, const LevelBed* previous, Progress& progress) : m_problem(std::move(problem))
{
    Progress surveying = progress.part(0, 0.75);
    survey(previous, surveying);
    LevelSurvey merged = *m_survey;
    if (m_problem.terrain)
        raiseToTerrain(merged, *m_problem.terrain);

    const std::vector<float>& heights = merged.heights.values();
    const auto gaps = std::ranges::count_if(heights, [](float height) { return std::isnan(height); });
    const auto covered = std::ranges::count_if(heights, [this](float height) { return height < m_problem.seaLevel; });
    if (gaps > 0) {
        m_inventedShare = static_cast<double>(gaps) / static_cast<double>(gaps + covered);
        Progress inventing = progress.part(0.75, 0.85);
        inventLevelSeabed(merged, m_problem.lowestWater - shallowestInvention, floor(), inventing);
    }
    Progress meshing = progress.part(0.85, 1);
    m_heights = CompiledTerrain::compile(terrainOfSurvey(merged), previous ? previous->m_heights : nullptr, meshing);
}

void LevelBed::survey(const LevelBed* previous, Progress& progress)
{
    const double seaLevel = m_problem.seaLevel;
    const bool isSameCut = previous && previous->m_problem.hasSameWaterline(m_problem);
    Progress cutting = progress.part(0, 0.1);
    m_waterline = isSameCut ? previous->m_waterline
                            : std::make_shared<Waterline>(findWaterline(*m_problem.level, seaLevel, cutting));

    Box box = m_waterline->coast;
    if (m_problem.coversLand)
        box.add(m_waterline->land);
    // Room for most of an invented slope. A model in a bath gets less, or it would have few cells.
    const double margin = std::min(0.8 * runForFall(seaLevel - floor()), 2 * glm::length(flat(box.size())));
    box = {box.low - margin, box.high + margin};
    if (m_problem.terrain)
        box.add(m_problem.terrain->mesh().bounds());
    const GridFrame frame = surveyFrameOver(box);
    Progress casting = progress.part(0.1, 1);
    m_survey =
        isSameCut && previous->frame() == frame
            ? previous->m_survey
            : std::make_shared<LevelSurvey>(surveyLevel(*m_problem.level, *m_waterline, seaLevel, frame, casting));
}

double LevelBed::floor() const
{
    return std::min(m_problem.floor, m_problem.lowestWater - shallowestInvention);
}

double LevelBed::groundAt(const glm::dvec2& place) const
{
    const auto column = m_problem.level->columnAt(place, m_problem.seaLevel);
    const auto sculpted =
        m_problem.terrain ? groundHeight(m_problem.terrain->ground(), place.x, place.y) : std::nullopt;
    if (column || sculpted)
        return std::max(column ? column->height : -infinity, sculpted.value_or(-infinity));
    if (place != glm::clamp(place, frame().low, frame().high))
        return floor();
    // Beside a cliff the grid would blend its top into the seabed, so only the nodes under water count.
    const double highest = m_problem.lowestWater - shallowestInvention;
    const glm::ivec2 corner = frame().nodeOf(place);
    double lowest = highest;
    bool isBesideLand = false;
    Region{corner, corner + 1}.forEach([&](glm::ivec2 node) {
        const double height = m_heights->source().detail.clamped(node);
        lowest = std::min(lowest, height);
        isBesideLand = isBesideLand || height > highest;
    });
    return isBesideLand ? lowest : m_heights->source().detail.interpolated(frame().nodeOf(place));
}

Terrain LevelBed::blankTerrain() const
{
    constexpr double pointsAlongLongerSide = 80;
    const glm::dvec2 size = frame().high - frame().low;
    const glm::ivec2 count = glm::max(glm::round(size / std::max(size.x, size.y) * pointsAlongLongerSide), 4.0);
    return flatTerrainOver(frame(), count, 3, floor());
}

QString LevelBed::inventionNote() const
{
    if (m_inventedShare == 0)
        return {};
    return Text::tr("The level has no ground under %1% of the water round it. The seabed there is invented, and "
                    "slopes down to the floor, at a height of %2 m.")
        .arg(shortNumber(std::max(100 * m_inventedShare, 1.0), 0), shortNumber(floor(), 2));
}

} // namespace undine
