#pragma once

#include "app/tools/Toolbox.h"
#include "app/widgets/Fold.h"

namespace undine {

/// The settings of the current tool, above those of the terrain.
class ToolPanel : public ScrollingColumn {
public:
    ToolPanel(Workspace& workspace, const std::vector<ToolEntry>& tools);

    void showTool(int index);

private:
    std::vector<QWidget*> m_pages;
    QWidget* m_points;
};

} // namespace undine
