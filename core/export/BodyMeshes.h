#pragma once

#include "core/export/TerrainMeshFiles.h"

namespace undine {

/// The surface of each body at rest, and the sheet of each waterfall. Texture coordinates are in metres, and on
/// running water v grows downstream.
std::vector<NamedMesh> bodyMeshesOf(const Surface& surface);

} // namespace undine
