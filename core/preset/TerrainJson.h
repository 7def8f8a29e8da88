#pragma once

#include "core/base/Progress.h"
#include "core/param/ParamJson.h"
#include "core/terrain/Terrain.h"

#include <QDir>

namespace undine {

/// The paths of a source are relative to `folder`. Throws Error.
Terrain readTerrain(const JsonNode& node, const QDir& folder, QStringList& warnings, Progress& progress);
QString writeTerrain(const Terrain& terrain, const QDir& folder, Progress& progress);

} // namespace undine
