#pragma once

#include "core/export/ExportTarget.h"

namespace undine {

enum class TerrainForm { Godot, Unity, Unreal };

/// Adds the terrain as that engine imports it, and terrain.md with the numbers to type in. Without terrain, nothing.
void addEngineTerrain(ExportFiles& files, const QString& folder, TerrainForm form, const Surface& surface,
                      Progress& progress);

} // namespace undine
