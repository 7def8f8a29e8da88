#pragma once

#include "core/base/Progress.h"
#include "core/terrain/Terrain.h"

namespace undine {

/// Imports a terrain again, with the same options, and lays the user's sculpting over it. Returns what the user should
/// be told. Throws Error or Cancelled, and then changes nothing.
QStringList reloadFromSource(Terrain& terrain, Progress& progress);

} // namespace undine
