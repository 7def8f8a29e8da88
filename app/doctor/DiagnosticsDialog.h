#pragma once

class QWidget;

namespace undine {

/// Runs the checks of `undine doctor` as a long task, and shows their report with a button that copies it.
void showDiagnostics(QWidget* window);

} // namespace undine
