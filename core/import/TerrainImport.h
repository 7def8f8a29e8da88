#pragma once

#include "core/import/Heightmap.h"
#include "core/preset/Preset.h"

namespace undine {

/// A file's heights in metres, with every option applied and no holes.
struct ImportedHeights {
    Grid<float> heights;
    glm::dvec2 size{0};
    Range range;
    QStringList notes;

    QString summary() const;
    /// A level that leaves some water to see, if `seaLevel` would leave none or lies far above the terrain.
    std::optional<double> betterSeaLevel(double seaLevel) const;
};

/// Throws Error or Cancelled.
ImportedHeights importHeights(const QString& path, const Values& options, Progress& progress);

/// Makes them the preset's terrain. Returns what the user should be told.
QStringList placeTerrain(Preset& preset, const ImportedHeights& imported, const Values& options, Progress& progress);

/// Those of importing::byFormat that mean something for this file.
ParamList importOptionsFor(const QString& path);

/// Patterns such as "*.png", for file dialogs.
QStringList terrainFilePatterns();

} // namespace undine
