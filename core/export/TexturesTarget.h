#pragma once

#include "core/export/ExportTarget.h"

namespace undine {

/// Tiling, looping maps of the open sea, for engines with no custom maths.
ExportFiles buildTexturesExport(const Preset& preset, const Surface& surface, Progress& progress);

} // namespace undine
