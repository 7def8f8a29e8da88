#pragma once

#include "core/export/ExportTarget.h"

namespace undine {

/// The runtime headers, the preset as C++ data, the GLSL, and a CMake project with an example.
ExportFiles buildCppExport(const Preset& preset, const Surface& surface, Progress& progress);

} // namespace undine
