#pragma once

#include "app/document/Workspace.h"

class QMainWindow;
class QMenu;

namespace undine {

class FileActions;
class TerrainActions;
class ToolActions;
class Viewport;

/// The parts of the window that its panels work with.
struct WindowParts {
    Viewport& viewport;
    FileActions& files;
    TerrainActions& terrain;
    ToolActions& tools;
};

struct DockMenus {
    QMenu* layers;
    QMenu* objects;
    QMenu* panels;
};

/// Makes the panels and docks them. Each tool then brings its own panel to the front.
DockMenus addDocks(QMainWindow& window, Workspace& workspace, const WindowParts& parts);

} // namespace undine
