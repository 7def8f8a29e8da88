#pragma once

#include "core/preset/ParamJson.h"
#include "core/terrain/Terrain.h"

namespace undine {

/// Throws Error.
Terrain readTerrain(const JsonNode& node, QStringList& warnings);
QString writeTerrain(const Terrain& terrain);

} // namespace undine
