#pragma once

#include "core/base/Progress.h"
#include "core/param/ParamJson.h"
#include "core/terrain/Terrain.h"

namespace undine {

// The detail map's form in a preset, described in docs/preset-format.md.

/// Throws Error and Cancelled.
void readDetail(const JsonNode& node, Terrain& terrain, QStringList& warnings, Progress& progress);
QString writeDetail(const Terrain& terrain, Progress& progress);

} // namespace undine
