#pragma once

#include "core/base/Progress.h"

#include <QStringList>

namespace undine {

/// A report to paste into a bug report. It holds no path and no name of the user's, and is never translated.
struct Diagnosis {
    QStringList lines;
    int faults = 0;

    void heading(const QString& title);
    void add(const QString& name, const QString& value);
    void check(const QString& name, const QString& value, bool isSound);
    /// With the verdict at its end.
    QString text() const;
};

/// The versions, the processor and the formats. It needs no display.
void describeSystem(Diagnosis& diagnosis);

/// The screens. It runs on the UI thread.
void describeDisplay(Diagnosis& diagnosis);

/// The driver of the current context: its limits, every shader, and its heights against the runtime's. Throws
/// Cancelled.
void examineDriver(Diagnosis& diagnosis, Progress& progress);

} // namespace undine
