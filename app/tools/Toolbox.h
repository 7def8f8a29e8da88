#pragma once

#include "app/tools/Tool.h"

#include <QKeySequence>

namespace undine {

struct ToolEntry {
    QString name;
    QString iconName;
    QKeySequence shortcut;
    QString hint; ///< For the status bar.
    ParamList settings;
    std::shared_ptr<Tool> tool;
};

/// Every tool, in the order of the tool bar.
std::vector<ToolEntry> makeTools(Workspace& workspace);

inline constexpr int wavesToolIndex = 0;
inline constexpr int pointsToolIndex = 1;

} // namespace undine
