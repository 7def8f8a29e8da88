#pragma once

#include "core/preset/ParamJson.h"
#include "core/terrain/Terrain.h"

namespace undine {

// The detail map's form in a preset, described in docs/preset-format.md.

/// Throws Error.
void readDetail(const JsonNode& node, Terrain& terrain, QStringList& warnings);
QString writeDetail(const Terrain& terrain);

} // namespace undine
