#pragma once

#include "core/base/Progress.h"
#include "core/param/ParamJson.h"
#include "core/terrain/Terrain.h"

namespace undine {

// The form of a terrain's detail and its other maps in a preset, described in docs/preset-format.md.

/// Throws Error and Cancelled.
void readDetail(const JsonNode& node, Terrain& terrain, QStringList& warnings, Progress& progress);
QString writeDetail(const Terrain& terrain, Progress& progress);

/// Throws Error and Cancelled.
void readTerrainMaps(const JsonNode& node, Terrain& terrain, const Progress& progress);
QString writeTerrainMaps(const Terrain& terrain, const Progress& progress);

} // namespace undine
