#pragma once

#include "app/tools/Toolbox.h"
#include "app/widgets/Fold.h"

namespace undine {

/// The Terrain panel: its actions, the settings of the current tool, and the net.
class ToolPanel : public ScrollingColumn {
public:
    ToolPanel(Workspace& workspace, const std::vector<ToolEntry>& tools, const QList<QAction*>& terrainActions);

    void showTool(int index);

private:
    std::vector<QWidget*> m_pages;
    QWidget* m_points;
};

} // namespace undine
