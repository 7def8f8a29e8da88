#pragma once

#include "core/import/Heightmap.h"

namespace undine {

/// One file, with its values unpacked. Throws Error or Cancelled.
Heightmap readHeightmap(const QString& path, const Values& options, const WindowRequest& request, Progress& progress);

/// The options that belong to this file's format.
ParamList importOptionsFor(const QString& path);

/// Patterns such as "*.png", for file dialogs.
QStringList terrainFilePatterns();

/// Those that are named as terrains, without the files that only describe them.
QStringList terrainFilesAmong(const QStringList& paths);

} // namespace undine
