#pragma once

#include "app/tools/Tool.h"

#include <QKeySequence>

namespace undine {

/// What a tool works on, which decides the panel and the guides that come with it.
enum class ToolKind { Layers, Terrain, Bodies, Touch, Probe, Zones };

struct ToolEntry {
    QString name;
    QString iconName;
    QKeySequence shortcut;
    QString hint; ///< For the status bar.
    ParamList settings;
    std::shared_ptr<Tool> tool;
    ToolKind kind = ToolKind::Terrain;
    bool isOnToolBar = true; ///< One that is not has a button in its panel.
};

/// The settings that all the terrain's brushes have.
const ParamList& brushSettings();

/// Every tool, in the order of the tool bar.
std::vector<ToolEntry> makeTools(Workspace& workspace);

inline constexpr int wavesToolIndex = 0;
inline constexpr int pointsToolIndex = 1;

} // namespace undine
