#pragma once

#include "app/document/Workspace.h"
#include "app/widgets/ScrollingColumn.h"

namespace undine {

/// The Terrain panel: its actions, the settings of the current tool, the shore and the net.
class TerrainPanel : public ScrollingColumn {
public:
    TerrainPanel(Workspace& workspace, QWidget* toolOptions, const QList<QList<QAction*>>& buttonRows);
};

} // namespace undine
