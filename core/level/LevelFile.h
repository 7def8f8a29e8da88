#pragma once

#include "core/base/Progress.h"
#include "core/level/LevelScene.h"

namespace undine {

inline constexpr const char* levelFilePatterns = "*.glb *.gltf *.fbx *.obj";

bool isLevelFile(const QString& path);

/// Reads a glTF, FBX or OBJ scene. It shares the meshes and textures that `previous`, which may be null, has already.
/// Throws Error and Cancelled.
LevelPtr loadLevel(const QString& path, const Level* previous, Progress& progress);

} // namespace undine
