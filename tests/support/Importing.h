#pragma once

#include "core/import/TerrainImport.h"
#include "tests/support/Testing.h"

namespace undine {

using ImportChoices = std::vector<std::pair<const Param*, Value>>;

inline ImportedHeights importedFrom(const QString& path, const ImportChoices& choices = {})
{
    Values options;
    for (const auto& [param, value] : choices)
        options.set(*param, value);
    Progress progress;
    return importHeights(path, options, progress);
}

/// The worst difference between the heights and the ground of a preset made from them, saved and opened again.
inline double worstFitError(const ImportedHeights& imported)
{
    Preset preset;
    Progress progress;
    placeTerrain(preset, imported, {}, progress);
    const SurfacePtr surface = compile(readPreset(writePreset(preset), "saved").preset);
    const glm::ivec2 last = imported.heights.size() - 1;
    double worst = 0;
    Region::whole({41, 41}).forEach([&](glm::ivec2 step) {
        const glm::ivec2 at = step * last / 40;
        const glm::dvec2 place = (glm::dvec2(at) / glm::dvec2(last) - 0.5) * imported.size;
        worst = std::max(worst, std::abs(groundHeight(surface->ground(), place.x, place.y).value_or(infinity) -
                                         imported.heights[at]));
    });
    return worst;
}

} // namespace undine
