#include "core/surface/Surface.h"

#include "core/features/FeatureGround.h"
#include "core/flow/CurrentCache.h"
#include "core/flow/RiverBeds.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Placed.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"
#include "core/surface/Bodies.h"
#include "core/surface/Zoning.h"
#include "core/weather/CompiledWeather.h"
#include "core/weather/NeededLevels.h"

namespace undine {
namespace {

std::optional<ShoreProblem> shoreProblemOf(const Surface& surface)
{
    const Values& look = surface.look;
    if (!surface.bed || !look.flag(shore::enabled) || look.flag(pool::enabled) ||
        (surface.plan ? surface.plan->seas.all() : surface.table).waves.empty())
        return std::nullopt;
    const std::vector<ShoreSea> seas = surface.plan ? surface.plan->shoreSeas() : std::vector<ShoreSea>();
    if (seas.size() > 1 || (!seas.empty() && seas.front().levelCount > 1))
        return ShoreProblem{surface.bed, 0, {}, {}, seas};
    return ShoreProblem{surface.bed, surface.seaLevel, groupIntoBands(surface.table), shoreStrengthsOf(look)};
}

Preset sculptingOf(const Preset& preset)
{
    return {.values = preset.values,
            .terrain = preset.terrain,
            .lakes = preset.lakes,
            .rivers = preset.rivers,
            .features = preset.features};
}

/// Painting them must not make a new compiled terrain, for which the shore would be solved again.
Preset withoutMaps(Preset preset)
{
    preset.terrain->maps.clear();
    return preset;
}

Range seaLevelsOf(const Surface& surface)
{
    return surface.plan ? surface.plan->levels() : Range{surface.seaLevel, surface.seaLevel};
}

void planBed(Surface& surface, const Preset& preset, const Surface* previous)
{
    surface.bed = surface.terrain;
    if (!preset.level || !preset.level->loaded || preset.values.flag(pool::enabled))
        return;
    const LevelLink& link = *preset.level;
    const LevelGround* known = previous ? previous->level() : nullptr;
    const bool isKnown = known && known->isOf(*link.loaded, link.patterns);
    surface.bedProblem = {isKnown ? previous->bedProblem->level
                                  : std::make_shared<LevelGround>(link.loaded, link.patterns),
                          surface.terrain,
                          preset.seaLevel(),
                          seaLevelsOf(surface).low,
                          link.values.numberOr(linking::floor, preset.seaLevel() - usualFloorDepth),
                          !preset.lakes.empty() || !preset.sources.empty() || !preset.rivers.empty()};
    surface.levelBed = previous ? previous->levelBed : nullptr;
    surface.bed = surface.levelBed ? surface.levelBed->heights() : nullptr;
}

void planInland(Surface& surface, const Preset& preset, const Surface* previous)
{
    if (preset.lakes.empty() && preset.sources.empty() && preset.rivers.empty())
        return;
    surface.shaping = std::make_shared<Preset>(Preset{.values = preset.values,
                                                      .terrain = preset.terrain,
                                                      .lakes = preset.lakes,
                                                      .sources = preset.sources,
                                                      .rivers = preset.rivers});
    Range levels = seaLevelsOf(surface);
    if (!surface.hasSea() && surface.bed) // to the solver, that is a sea below all of the ground
        levels.low = levels.high = std::min(levels.low, std::floor(surface.bed->mesh().bounds().low.y) - 2);
    surface.inland = InlandPlan::of(preset, surface.bed, levels);
    if (!surface.inland)
        return;
    surface.flow = previous ? previous->flow : nullptr;
    surface.flowIsFinal = surface.flow && surface.flow->solves(*surface.inland);
}

void planBodies(Surface& surface, const Preset& preset)
{
    if (!preset.bodies.empty() || !preset.falls.empty() || surface.inland) {
        surface.placing = std::make_shared<Preset>(Preset{.values = preset.values,
                                                          .states = preset.states,
                                                          .forecast = preset.forecast,
                                                          .bodies = preset.bodies,
                                                          .falls = preset.falls});
    }
    compileBodies(surface);
}

SurfacePtr withZones(const SurfacePtr& plain, const Preset& preset, const Surface* previous)
{
    if (preset.zones.empty() && preset.paint.empty() && !(plain->plan && preset.values.number(tide::current) > 0))
        return plain;
    auto surface = std::make_shared<Surface>(*plain);
    surface->zoning =
        std::make_shared<Preset>(Preset{.states = preset.states, .zones = preset.zones, .paint = preset.paint});
    surface->currents = previous ? previous->currents : nullptr;
    compileZones(*surface, previous);
    return surface;
}

SurfacePtr withFinalCurrents(const SurfacePtr& draft, Progress&& progress)
{
    return draft->currentsAreFinal()
               ? draft
               : withCurrents(*draft, solveCurrents(draft->currentsProblem, draft->currents, progress));
}

double secondsForCurrentsOf(const Surface& draft)
{
    return draft.currentsAreFinal() ? 0 : 1;
}

double secondsForFlowOf(const Surface& draft, const DiskCache& cache)
{
    return draft.flowIsFinal ? 0 : secondsForCurrent(draft.inland->problem, cache);
}

double secondsForShoreOf(const Surface& draft, const DiskCache& cache)
{
    return draft.shoreIsFinal ? 0 : secondsForShore(*draft.shoreProblem, cache);
}

SurfacePtr withFinalFlow(const SurfacePtr& draft, const DiskCache& cache, Progress&& progress)
{
    return draft->flowIsFinal ? draft : withFlow(*draft, solveFlow(draft->inland, draft->flow, false, progress, cache));
}

SurfacePtr withFinalShore(const SurfacePtr& draft, const DiskCache& cache, Progress&& progress)
{
    ShoreMemory memory;
    memory.cache = cache;
    return draft->shoreIsFinal ? draft
                               : withShore(*draft, solveFullShore(*draft->shoreProblem, progress, memory), true);
}

} // namespace

Water Surface::water(std::span<const WakePiece> wakes) const
{
    const Shore view = shore ? shore->view() : Shore();
    const Flow inlandView = flow ? flow->view() : Flow();
    return {.waves = plan ? nullptr : table.waves.data(),
            .waveCount = plan ? 0 : table.waves.size(),
            .seaLevel = seaLevel,
            .shore = view,
            .weather = plan ? &weather : nullptr,
            .flow = inlandView,
            .wakes = wakes.data(),
            .wakeCount = wakes.size(),
            .bounds = bounds,
            .zones = zones ? zones->view() : Zones()};
}

void Surface::setBoundary(std::shared_ptr<const Boundary> shape)
{
    boundary = std::move(shape);
    bounds = boundary->view();
}

std::optional<double> Surface::groundAt(const glm::dvec2& place) const
{
    return levelBed ? levelBed->groundAt(place) : groundHeight(ground(), place.x, place.y);
}

Wind Surface::prevailingWind() const
{
    const auto strength = [](const WaveTable& sea) { return sea.wind.speed; };
    return plan ? std::ranges::max_element(plan->seas.seas(), {}, strength)->wind : table.wind;
}

std::shared_ptr<const CompiledTerrain> compileTerrain(const Preset& preset, const Surface* previous, Progress& progress)
{
    if (!preset.terrain)
        return nullptr;
    const Preset now = withoutMaps(sculptingOf(preset));
    const Preset* before = previous ? previous->sculpting.get() : nullptr;
    const bool hasSameBase = before && haveSameGround(withoutMaps(*before), now) &&
                             (now.features.empty() || before->seaLevel() == now.seaLevel());
    if (hasSameBase && before->features == now.features)
        return previous->terrain;
    Terrain ground = carvedTerrain(now);
    if (hasSameBase)
        updateFeatures(ground, now.features, now.seaLevel(), before->features, previous->terrain->source());
    else
        addFeatures(ground, now.features, now.seaLevel());
    return CompiledTerrain::compile(ground, previous ? previous->terrain : nullptr, progress);
}

SurfacePtr compileDraft(const Preset& whole, const SurfacePtr& previous,
                        const std::shared_ptr<const CompiledTerrain>& terrain, int state)
{
    const Preset preset = withSeaSetting(whole);
    Surface surface;
    surface.state = state;
    if (!preset.values.flag(sea::enabled))
        surface.setBoundary(std::make_shared<Boundary>(layout::boundaryKind::inland, 0));
    surface.plan = WeatherPlan::of(preset);
    surface.table = surface.plan ? surface.plan->seas.seas()[surface.plan->seaOf[state]] : compileWaves(preset);
    surface.seaLevel = surface.plan ? surface.plan->levelOf(state) : preset.seaLevel();
    surface.look = inState(preset, state).values;
    Progress unwatched;
    surface.terrain = terrain && preset.terrain ? terrain : compileTerrain(preset, previous.get(), unwatched);
    if (preset.terrain)
        surface.sculpting = std::make_shared<Preset>(sculptingOf(preset));
    planBed(surface, preset, previous.get());
    planInland(surface, preset, previous.get());
    planBodies(surface, preset);
    surface.shoreProblem = shoreProblemOf(surface);
    const bool solved = previous && previous->shoreIsFinal && previous->shoreProblem == surface.shoreProblem;
    const SurfacePtr shored = withShore(surface, previous && surface.shoreProblem ? previous->shore : nullptr,
                                        solved || !surface.shoreProblem);
    return withZones(shored, preset, previous.get());
}

SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous, Progress&& progress)
{
    const double meshed = preset.level ? 0.1 : 1;
    Progress meshing = progress.part(0, meshed);
    SurfacePtr draft = compileDraft(preset, previous, compileTerrain(preset, previous.get(), meshing));
    if (draft->bedIsFinal())
        return draft;
    Progress surveying = progress.part(meshed, 1);
    const auto bed = std::make_shared<LevelBed>(*draft->bedProblem, draft->levelBed.get(), surveying);
    return compileDraft(preset, offeringBed(*draft, bed), draft->terrain);
}

SurfacePtr offeringBed(Surface surface, LevelBedPtr bed)
{
    surface.levelBed = std::move(bed);
    return std::make_shared<Surface>(std::move(surface));
}

SurfacePtr withShore(Surface surface, ShorePtr shore, bool isFinal)
{
    if (shore && !shore->seas().empty() && !surface.plan) // left from before the weather was taken away
        shore.reset();
    assignBands(surface.table, shore ? shore->values().bands : std::vector<Band>());
    if (surface.plan) {
        const std::vector<double> orders = surface.weather.numbers();
        surface.weather = Weather(weatherTablesOf(*surface.plan, shore.get()));
        surface.weather.setNumbers(orders.data(), orders.size());
    }
    surface.shore = std::move(shore);
    surface.shoreIsFinal = isFinal;
    return std::make_shared<Surface>(std::move(surface));
}

SurfacePtr withoutShore(Surface surface)
{
    surface.shoreProblem.reset();
    return withShore(std::move(surface), nullptr, true);
}

SurfacePtr withFlow(Surface surface, FlowPtr flow)
{
    surface.flow = surface.inland ? std::move(flow) : nullptr;
    surface.flowIsFinal = !surface.inland || (surface.flow && surface.flow->solves(*surface.inland));
    const Surface before = surface;
    compileBodies(surface);
    compileZones(surface, &before);
    return std::make_shared<Surface>(std::move(surface));
}

SurfacePtr heldIn(Surface surface, std::optional<int> state)
{
    if (surface.plan && state)
        surface.weather.setWeather(surface.weather.stateName(*state), 0, 0);
    else
        surface.weather.followForecast(0, 0);
    return std::make_shared<Surface>(std::move(surface));
}

SurfacePtr compile(const Preset& preset, const SurfacePtr& previous)
{
    return compile(preset, previous, Progress());
}

SurfacePtr compile(const Preset& preset, const SurfacePtr& previous, Progress&& progress)
{
    constexpr double meshing = 0.05;
    return solved(compileDraft(preset, previous, progress.part(0, meshing)), progress.part(meshing, 1));
}

SurfacePtr solved(const SurfacePtr& draft, Progress&& progress)
{
    const DiskCache cache = DiskCache::ofUser();
    constexpr double leastSeconds = 0.1; // for what is done even with a cached field
    const double flowSeconds = draft->flowIsFinal ? 0 : leastSeconds + secondsForFlowOf(*draft, cache);
    const double beforeShore = flowSeconds + secondsForCurrentsOf(*draft);
    const double whole = beforeShore + leastSeconds + secondsForShoreOf(*draft, cache);
    const SurfacePtr flowing = withFinalFlow(draft, cache, progress.part(0, flowSeconds / whole));
    const SurfacePtr steered = withFinalCurrents(flowing, progress.part(flowSeconds / whole, beforeShore / whole));
    return withFinalShore(steered, cache, progress.part(beforeShore / whole, 1));
}

double secondsToSolve(const Surface& draft)
{
    const DiskCache cache = DiskCache::ofUser();
    return secondsForFlowOf(draft, cache) + secondsForCurrentsOf(draft) + secondsForShoreOf(draft, cache);
}

SurfacePtr narrowedTo(Surface draft, std::span<const double> times)
{
    if (draft.shoreProblem && !draft.shoreProblem->seas.empty())
        draft.shoreProblem->neededLevels = neededLevels(draft.weather, draft.shoreProblem->seas, times);
    return std::make_shared<Surface>(std::move(draft));
}

SurfacePtr compileForOpening(const Preset& preset, Progress&& progress)
{
    SurfacePtr draft = compileDraft(preset, {}, progress.part(0, 0.5));
    const DiskCache cache = DiskCache::ofUser();
    try {
        Progress shore = progress.part(0.5, 1);
        if (secondsForShoreOf(*draft, cache) == 0)
            return withFinalShore(draft, cache, std::move(shore));
        return withShore(*draft, solveShore(*draft->shoreProblem, coarseShoreCells, shore), false);
    } catch (const std::bad_alloc&) {
        return draft; // the preset still opens; the editor solves again, and warns if that fails too
    }
}

} // namespace undine
