#pragma once

#include "core/base/Progress.h"

#include <QWidget>

namespace undine {

/// Runs `work` on another thread while the window keeps drawing, with a progress bar and Cancel if it takes long.
/// Returns false if it was cancelled, unless `work` had reported 1 to say that it was past stopping. Throws what `work`
/// throws.
bool runLongTask(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work);

} // namespace undine
