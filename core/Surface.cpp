#include "core/Surface.h"

#include "core/base/Text.h"

#include <undine/shader_data.hpp>

namespace undine {

SurfacePtr compile(const Preset& preset, const SurfacePtr& previous)
{
    auto surface = std::make_shared<Surface>();
    surface->table = compileWaves(preset);
    surface->seaLevel = preset.seaLevel();
    surface->look = preset.values;
    if (preset.terrain)
        surface->terrain = CompiledTerrain::compile(*preset.terrain, previous ? previous->terrain : nullptr);

    const WaveTable& table = surface->table;
    if (table.dropped > 0)
        surface->warnings << Text::tr("The layers make %1 waves; those after the first %2 are left out.")
                                 .arg(maxWaves + table.dropped)
                                 .arg(maxWaves);
    if (table.steepnessScale < 1)
        surface->warnings << Text::tr("Crests would fold over, so every steepness is scaled to %1%.")
                                 .arg(shortNumber(100 * table.steepnessScale, 1));
    if (surface->terrain && surface->terrain->mesh().folds())
        surface->warnings << Text::tr("The terrain folds over itself; the water answers to the topmost ground.");
    return surface;
}

} // namespace undine
