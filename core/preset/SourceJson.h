#pragma once

#include "core/param/ParamJson.h"
#include "core/terrain/Terrain.h"

#include <QDir>

// A file holds the terrain as it was imported only where that differs from `terrain`, which the user has sculpted.
namespace undine {

/// Throws Error.
TerrainSource readTerrainSource(const JsonNode& node, const Terrain& terrain, const QDir& folder,
                                QStringList& warnings);
QString writeTerrainSource(const TerrainSource& source, const Terrain& terrain, const QDir& folder);

} // namespace undine
