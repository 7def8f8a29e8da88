#pragma once

#include "core/base/Progress.h"
#include "core/terrain/Terrain.h"

#include <QStringList>

namespace undine {

/// A terrain to start sculpting from.
struct TerrainTemplate {
    const char* key;
    const char* label;
    double size; ///< Its side in metres.
    int count;   ///< Control points a side.
    /// Metres above sea level at a place from -1 to 1.
    double (*height)(glm::dvec2 place, unsigned seed);
    int samples = 0; ///< A side, in a detail map; 0 for none.
    /// The amounts of erosion that suit it. The sea would wash away a bar, a reef or a mole.
    double rainErosion = 0;
    double seaErosion = 0;
};

const std::vector<TerrainTemplate>& terrainTemplates();
QStringList terrainTemplateKeys();

/// Heights grow with the size, so that slopes keep.
Terrain makeTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel);
/// Throws Cancelled.
Terrain makeTerrain(const TerrainTemplate& shape, unsigned seed, double size, double seaLevel, Progress& progress);

} // namespace undine
