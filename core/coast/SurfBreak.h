#pragma once

#include "core/base/Progress.h"
#include "core/preset/Preset.h"

namespace undine {

struct SurfBreakFit {
    Feature fitted;
    /// Of its line, the share where the waves break within a quarter of a wavelength.
    double shareOnLine = 0;
    /// And the share where each crest breaks later than it does just before there.
    double sharePeeling = 0;

    /// What the user should be told.
    QString summary() const;
};

/// Shapes one of the preset's surf breaks for its present waves, at mid tide, by solving the shore several times.
/// Throws Error if there is no swell or the line is on land, and Cancelled.
SurfBreakFit fitSurfBreak(const Preset& preset, qsizetype index, Progress& progress);

} // namespace undine
