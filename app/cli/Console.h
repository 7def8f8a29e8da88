// The standard streams, which carry UTF-8 and "\n" on every system.
#pragma once

#include "core/base/Progress.h"

#include <QStringList>

namespace undine {

/// Call it before anything is read or printed.
void prepareConsole();
/// False for a program that Windows started without one, whose messages nobody sees.
bool hasConsole();

/// To standard output. Throws Error if that fails.
void printResult(const QString& text);
/// A line to standard error.
void printMessage(const QString& line);
void printWarnings(const QStringList& warnings);
/// Shows a percentage on standard error once the work has taken a second.
Progress consoleProgress();

} // namespace undine
