#pragma once

#include "app/document/Workspace.h"

class QAction;
class QMainWindow;
class QMenu;

namespace undine {

class FileActions;
class LevelActions;
class StatusLine;
class TerrainActions;
class Timeline;
class ToolActions;
class Viewport;
class WeatherActions;

/// The parts of the window that its panels and menus work with.
struct WindowParts {
    Viewport& viewport;
    FileActions& files;
    LevelActions& level;
    QAction& newFromGodot;
    TerrainActions& terrain;
    ToolActions& tools;
    Timeline& timeline;
    WeatherActions& weather;
    StatusLine& status;
};

struct DockMenus {
    QMenu* layers;
    QMenu* objects;
    QMenu* panels;
    QAction* history;
    QList<QAction*> clipboard;
};

/// Makes the panels and docks them. Each tool then brings its own panel to the front.
DockMenus addDocks(QMainWindow& window, Workspace& workspace, const WindowParts& parts);

} // namespace undine
