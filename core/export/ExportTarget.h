#pragma once

#include "core/Surface.h"
#include "core/base/Progress.h"
#include "core/export/ExportFiles.h"

namespace undine {

struct ExportTarget {
    const char* key;
    const char* label;
    ExportFiles (*build)(const Preset& preset, const Surface& surface, Progress& progress);
    ParamList options; ///< From the preset's `export` section.
};

const std::vector<ExportTarget>& exportTargets();
/// Null for an unknown key.
const ExportTarget* findExportTarget(const QString& key);

} // namespace undine
