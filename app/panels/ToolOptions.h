#pragma once

#include "app/tools/Toolbox.h"

#include <QWidget>

namespace undine {

/// The settings of the current tool, if it is of one of the given kinds.
class ToolOptions : public QWidget {
public:
    ToolOptions(Workspace& workspace, const std::vector<ToolEntry>& tools, const std::vector<ToolKind>& kinds);

    void showTool(int index);

private:
    std::multimap<int, QWidget*> m_pages;
};

} // namespace undine
