#include "core/Surface.h"

#include "core/Warnings.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"

namespace undine {
namespace {

std::optional<ShoreProblem> shoreProblemOf(const Surface& surface)
{
    const Values& look = surface.look;
    if (!surface.terrain || !look.flag(shore::enabled) || look.flag(pool::enabled) || surface.table.waves.empty())
        return std::nullopt;
    const auto strength = [&](const Param& param) { return static_cast<float>(look.number(param)); };
    return ShoreProblem{surface.terrain,
                        surface.seaLevel,
                        groupIntoBands(surface.table),
                        {strength(shore::refraction), strength(shore::shoaling), strength(shore::shelter),
                         strength(shore::breaking), strength(shore::runUp)}};
}

} // namespace

SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous,
                        const std::shared_ptr<const CompiledTerrain>& terrain)
{
    Surface surface;
    surface.table = compileWaves(preset);
    surface.seaLevel = preset.seaLevel();
    surface.look = preset.values;
    if (preset.terrain)
        surface.terrain = CompiledTerrain::compile(*preset.terrain, terrain || !previous ? terrain : previous->terrain);
    for (const Warning& warning : warningsOf(surface))
        surface.warnings << warning.text;
    surface.shoreProblem = shoreProblemOf(surface);
    const bool solved = previous && previous->shoreIsFinal && previous->shoreProblem == surface.shoreProblem;
    return withShore(surface, previous && surface.shoreProblem ? previous->shore : nullptr,
                     solved || !surface.shoreProblem);
}

SurfacePtr withShore(Surface surface, ShorePtr shore, bool isFinal)
{
    assignBands(surface.table, shore ? shore->values().bands : std::vector<Band>());
    surface.shore = std::move(shore);
    surface.shoreIsFinal = isFinal;
    return std::make_shared<Surface>(std::move(surface));
}

SurfacePtr compile(const Preset& preset, const SurfacePtr& previous)
{
    return compile(preset, previous, Progress());
}

SurfacePtr compile(const Preset& preset, const SurfacePtr& previous, Progress&& progress)
{
    Progress meshing = progress.part(0, 0.2);
    Progress solving = progress.part(0.2, 1);
    const auto terrain =
        preset.terrain ? CompiledTerrain::compile(*preset.terrain, previous ? previous->terrain : nullptr, meshing)
                       : nullptr;
    SurfacePtr draft = compileDraft(preset, previous, terrain);
    if (draft->shoreIsFinal)
        return draft;
    ShoreMemory memory;
    return withShore(*draft, solveFullShore(*draft->shoreProblem, solving, memory), true);
}

} // namespace undine
