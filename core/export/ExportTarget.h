#pragma once

#include "core/Surface.h"
#include "core/base/Progress.h"
#include "core/export/ExportFiles.h"

namespace undine {

struct ExportTarget {
    const char* key;
    const char* description; ///< With what it was run in.
    ExportFiles (*build)(const Preset& preset, const Surface& surface, Progress& progress);
};

const std::vector<ExportTarget>& exportTargets();
/// Null for an unknown key.
const ExportTarget* findExportTarget(const QString& key);

} // namespace undine
