#pragma once

#include "core/base/Progress.h"
#include "core/level/LevelScene.h"

struct aiScene;

namespace undine {

/// In the source's order. A texture that cannot be read adds a warning. One that `previous` has is not decoded again.
/// Throws Cancelled.
std::vector<LevelMaterial> readLevelMaterials(const aiScene& source, const QString& path, const Level* previous,
                                              QStringList& warnings, Progress& progress);

} // namespace undine
