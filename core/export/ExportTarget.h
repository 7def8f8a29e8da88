#pragma once

#include "core/base/Progress.h"
#include "core/export/ExportFiles.h"
#include "core/surface/Surface.h"

namespace undine {

struct ExportTarget {
    const char* key;
    const char* description; ///< With what it was run in.
    ExportFiles (*build)(const Preset& preset, const Surface& surface, Progress& progress);
    bool isBaked = false;    ///< It holds one state, and no weather.
    double usualSeconds = 2; ///< The processor time of `build`, roughly, to share out a progress bar.
    DemoLayout demoLayout{};
    bool needsShore = true;

    /// Compiles what the target needs of the preset, and builds it. `previous` only saves time. Its warnings go to
    /// `warnings`. Throws Error and Cancelled.
    ExportFiles compileAndBuild(const Preset& preset, const SurfacePtr& previous, Progress& progress,
                                QStringList& warnings) const;
    /// writeExport, with a demo where the folder holds no game or the preset asks for one. With the preset's own path,
    /// Godot's "Edit in Undine" can find it.
    ExportReport write(ExportFiles files, const Preset& preset, const QString& folder,
                       const QString& presetPath = {}) const;
};

const std::vector<ExportTarget>& exportTargets();
/// Null for an unknown key.
const ExportTarget* findExportTarget(const QString& key);

} // namespace undine
