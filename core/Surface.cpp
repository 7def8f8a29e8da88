#include "core/Surface.h"

#include "core/base/Text.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"

#include <undine/shader_data.hpp>

namespace undine {
namespace {

QStringList warningsOf(const Surface& surface)
{
    QStringList warnings;
    const WaveTable& table = surface.table;
    if (table.dropped > 0)
        warnings << Text::tr("The layers make %1 waves; those after the first %2 are left out.")
                        .arg(maxWaves + table.dropped)
                        .arg(maxWaves);
    if (table.steepnessScale < 1)
        warnings << Text::tr("Crests would fold over, so every steepness is scaled to %1%.")
                        .arg(shortNumber(100 * table.steepnessScale, 1));
    if (surface.terrain && surface.terrain->mesh().folds())
        warnings << Text::tr("The terrain folds over itself; the water answers to the topmost ground.");
    return warnings;
}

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

SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous)
{
    Surface surface;
    surface.table = compileWaves(preset);
    surface.seaLevel = preset.seaLevel();
    surface.look = preset.values;
    if (preset.terrain)
        surface.terrain = CompiledTerrain::compile(*preset.terrain, previous ? previous->terrain : nullptr);
    surface.warnings = warningsOf(surface);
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
    SurfacePtr draft = compileDraft(preset, previous);
    if (draft->shoreIsFinal)
        return draft;
    Progress progress;
    return withShore(*draft, solveShore(*draft->shoreProblem, fullShoreCells(*draft->shoreProblem), progress), true);
}

} // namespace undine
