#include "core/erosion/Erosion.h"

#include "core/base/Text.h"
#include "core/erosion/Drainage.h"
#include "core/erosion/RainErosion.h"
#include "core/features/FeatureGround.h"
#include "core/preset/FlowParams.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WeatherParams.h"
#include "core/sculpt/HeightEdit.h"
#include "core/sculpt/Refine.h"
#include "core/shore/Seabed.h"

#include <QElapsedTimer>

namespace undine {
namespace {

Terrain refinedForErosion(Terrain terrain, int cells)
{
    const glm::dvec2 size = flat(netBounds(terrain).size());
    refineDetail(terrain, std::max(size.x, size.y) / (cells - 0.5));
    return terrain;
}

Grid<float> heightsOver(const GridFrame& frame, const CompiledTerrain& terrain, double seaLevel)
{
    return tabulated(frame.size, [&](glm::ivec2 node) {
        return static_cast<float>(terrain.heightAt(frame.worldOf(node)) - seaLevel);
    });
}

/// Marks the hollow of each of the preset's lakes.
Grid<unsigned char> lakeBedsOf(const Preset& preset, const ErosionGrid& ground)
{
    Grid<unsigned char> beds(ground.frame.size);
    if (preset.lakes.empty())
        return beds;
    const Grid<float> brims = Drainage(ground.heights, beds).filled;
    for (const Values& one : preset.lakes) {
        const double level = one.numberOr(lake::level, infinity) - preset.seaLevel();
        const glm::dvec2 start = glm::round(ground.frame.nodeOf(one.pair(lake::point)));
        std::vector<glm::ivec2> pending{glm::clamp(start, glm::dvec2(-1), glm::dvec2(beds.size()))};
        while (!pending.empty()) {
            const glm::ivec2 node = pending.back();
            pending.pop_back();
            if (!beds.contains(node) || beds[node] || ground.heights[node] >= std::min<double>(level, brims[node]))
                continue;
            beds[node] = 1;
            for (const glm::ivec2 step : gridNeighbours)
                pending.push_back(node + step);
        }
    }
    return beds;
}

void applyChange(Terrain& terrain, const GridFrame& frame, const Grid<float>& before, const Grid<float>& after)
{
    const Grid<float> change = tabulated(frame.size, [&](glm::ivec2 node) { return after[node] - before[node]; });
    editHeights(terrain, terrain.detail.region(), [&](const glm::dvec2& place, double height) {
        return height + change.interpolated(frame.nodeOf(place));
    });
}

/// Nothing for a preset with no sea, or with no waves that feel the bed.
std::optional<SeaClimate> seaClimateOf(const Preset& preset)
{
    SeaClimate climate{groupIntoBands(compileWaves(preset)), preset.values.number(tide::amplitude)};
    const bool hasWaves = std::ranges::any_of(climate.sea.bands, [](const Band& band) { return band.squareSum > 0; });
    return hasWaves && preset.values.flag(sea::enabled) ? std::optional(climate) : std::nullopt;
}

SeaErosionReport erodeWith(Preset& preset, const std::optional<SeaClimate>& climate, const ErosionOptions& options,
                           Progress& progress)
{
    ErosionGrid ground = erosionGridOf(preset, options.cells);
    if (options.reach) {
        forEachNode(ground.frame.size, [&](glm::ivec2 node) {
            const auto reach = static_cast<float>(options.reach(ground.frame.worldOf(node)));
            ground.protection[node] = 1 - (1 - ground.protection[node]) * reach;
        });
    }
    const Grid<float> before = ground.heights;
    Terrain terrain = refinedForErosion(*preset.terrain, options.cells);
    QElapsedTimer sinceShown;
    sinceShown.start();
    qint64 showingTime = 0;
    const HeightsWatcher watcher = [&](const std::function<Grid<float>()>& heights) {
        if (!options.showSoFar || sinceShown.elapsed() < 300 + 3 * showingTime)
            return;
        sinceShown.start();
        Terrain soFar = terrain;
        applyChange(soFar, ground.frame, before, heights());
        options.showSoFar(soFar);
        showingTime = sinceShown.restart();
    };

    const bool hasSea = options.waves > 0 && climate;
    const double rainShare = options.rain <= 0 ? 0 : hasSea ? 0.4 : 0.9;
    Progress raining = progress.part(0.05, 0.05 + rainShare);
    Progress washing = progress.part(0.05 + rainShare, 0.95);
    if (options.rain > 0)
        erodeByRain(ground, options.rain, options.seed, raining, watcher);
    const SeaErosionReport report =
        hasSea ? erodeBySea(ground, *climate, options.waves, options.seed, washing, watcher) : SeaErosionReport();
    if (options.rain > 0)
        fillDepressions(ground);

    progress.report(0.96);
    applyChange(terrain, ground.frame, before, ground.heights);
    // Coarse steps are plenty for materials, and keep the file small.
    editMap(terrain, depositMapName, netBounds(terrain), [&](const glm::dvec2& place, double) {
        return std::round(8 * ground.deposits.interpolated(ground.frame.nodeOf(place))) / 8;
    });
    preset.terrain = std::move(terrain);
    return report;
}

} // namespace

ErosionGrid erosionGridOf(const Preset& preset, int cells)
{
    const Terrain plain = refinedForErosion(*preset.terrain, cells);
    const auto compiled = CompiledTerrain::compile(plain);
    ErosionGrid ground{.frame = GridFrame::over(compiled->mesh().bounds(), glm::max(plain.detail.size(), 3))};
    const GridFrame& frame = ground.frame;
    const Grid<float> bare = heightsOver(frame, *compiled, preset.seaLevel());
    Terrain featured = plain;
    addFeatures(featured, preset.features, preset.seaLevel());
    ground.heights = heightsOver(frame, *CompiledTerrain::compile(featured, compiled), preset.seaLevel());
    const MapReader mask(plain, maskMapName);
    ground.protection = tabulated(frame.size, [&](glm::ivec2 node) {
        const float onFeature = glm::smoothstep(0.02F, 0.3F, std::abs(ground.heights[node] - bare[node]));
        return std::max(mask.at(frame.worldOf(node)), onFeature);
    });
    const MapReader deposits(plain, depositMapName);
    ground.deposits = tabulated(frame.size, [&](glm::ivec2 node) { return deposits.at(frame.worldOf(node)); });
    ground.lakes = lakeBedsOf(preset, ground);
    return ground;
}

SeaErosionReport erode(Preset& preset, const ErosionOptions& options, Progress& progress)
{
    if (options.waves <= 0 && options.rain <= 0)
        return {};
    const std::optional<SeaClimate> climate = seaClimateOf(preset);
    const SeaErosionReport report = erodeWith(preset, climate, options, progress);
    if (options.waves > 0 && !climate)
        progress.notes << Text::tr("The sea eroded nothing: the preset has no waves that reach the shore.");
    else if (options.waves > 0 && report.closureDepth == 0)
        progress.notes << Text::tr("The sea eroded nothing: the terrain has no shoreline.");
    else if (options.waves > 0)
        progress.notes << Text::tr("The sea moved %1 m³.").arg(exactNumber(roundSignificant(report.moved, 2)));
    return report;
}

Terrain makeErodedTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel, double amount,
                          Progress& progress)
{
    Progress shaping = progress.part(0, 0.1);
    Preset preset{.terrain = makeTerrain(shape, seed, size, seaLevel, shaping)};
    preset.values.set(scene::seaLevel, seaLevel);
    const ErosionOptions options{amount * shape.seaErosion, amount * shape.rainErosion, seed};
    if (options.waves <= 0 && options.rain <= 0)
        return *preset.terrain;
    // The templates' open sea is toward +z. Their swell grows with them, so that their shape does not depend on size.
    Band swell{.wavenumber = 2 * pi / (size / 7), .heading = headingOf(260), .count = 1};
    swell.amplitudeSum = size / 600;
    swell.squareSum = swell.amplitudeSum * swell.amplitudeSum;
    Progress eroding = progress.part(0.1, 1);
    erodeWith(preset, SeaClimate{{.bands = {swell}, .rest = {}}}, options, eroding);
    return *preset.terrain;
}

} // namespace undine
