#pragma once

#include "core/export/ExportTarget.h"
#include "core/export/GamePackage.h"

namespace undine {

// Each fills the templates of its folder in resources/runtimes.
ExportFiles buildGodotExport(const Preset& preset, const Surface& surface, Progress& progress);
ExportFiles buildThreeExport(const Preset& preset, const Surface& surface, Progress& progress);
ExportFiles buildUnityExport(const Preset& preset, const Surface& surface, Progress& progress);
ExportFiles buildUnrealExport(const Preset& preset, const Surface& surface, Progress& progress);

/// The shared shader code with its declarations and its mains, for OpenGL and WebGL. It lacks only the switches.
QString glslGameShader(const GamePackage& package);

} // namespace undine
