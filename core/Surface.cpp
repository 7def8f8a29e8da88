#include "core/Surface.h"

#include "core/Warnings.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/States.h"
#include "core/weather/CompiledWeather.h"

namespace undine {
namespace {

std::optional<ShoreProblem> shoreProblemOf(const Surface& surface)
{
    const Values& look = surface.look;
    if (!surface.terrain || !look.flag(shore::enabled) || look.flag(pool::enabled) ||
        (surface.plan ? surface.plan->seas.all() : surface.table).waves.empty())
        return std::nullopt;
    const std::vector<ShoreSea> seas = surface.plan ? surface.plan->shoreSeas() : std::vector<ShoreSea>();
    if (seas.size() > 1 || (!seas.empty() && seas.front().levelCount > 1))
        return ShoreProblem{surface.terrain, 0, {}, {}, seas};
    return ShoreProblem{surface.terrain, surface.seaLevel, groupIntoBands(surface.table), shoreStrengthsOf(look)};
}

} // namespace

Water Surface::water() const
{
    const Shore view = shore ? shore->view() : Shore();
    return plan ? Water{nullptr, 0, seaLevel, view, &weather}
                : Water{table.waves.data(), table.waves.size(), seaLevel, view};
}

SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous,
                        const std::shared_ptr<const CompiledTerrain>& terrain, int state)
{
    Surface surface;
    surface.plan = WeatherPlan::of(preset);
    surface.table = surface.plan ? surface.plan->seas.seas()[surface.plan->seaOf[state]] : compileWaves(preset);
    surface.seaLevel = surface.plan ? surface.plan->levelOf(state) : preset.seaLevel();
    surface.look = inState(preset, state).values;
    if (preset.terrain)
        surface.terrain = CompiledTerrain::compile(*preset.terrain, terrain || !previous ? terrain : previous->terrain);
    for (const Warning& warning : warningsOf(surface))
        surface.warnings << warning.text;
    surface.shoreProblem = shoreProblemOf(surface);
    const bool solved = previous && previous->shoreIsFinal && previous->shoreProblem == surface.shoreProblem;
    return withShore(surface, previous && surface.shoreProblem ? previous->shore : nullptr,
                     solved || !surface.shoreProblem);
}

SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous, Progress&& progress)
{
    const auto before = previous ? previous->terrain : nullptr;
    return compileDraft(preset, previous,
                        preset.terrain ? CompiledTerrain::compile(*preset.terrain, before, progress) : nullptr);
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
    SurfacePtr draft = compileDraft(preset, previous, progress.part(0, 0.2));
    if (draft->shoreIsFinal)
        return draft;
    Progress solving = progress.part(0.2, 1);
    ShoreMemory memory;
    return withShore(*draft, solveFullShore(*draft->shoreProblem, solving, memory), true);
}

} // namespace undine
