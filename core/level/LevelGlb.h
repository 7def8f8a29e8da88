#pragma once

#include "core/level/LevelScene.h"

namespace undine {

/// A built scene's nodes, meshes and materials as a .glb file, laid out as an engine's capture is.
QByteArray encodeLevel(const LevelScene& scene);

} // namespace undine
