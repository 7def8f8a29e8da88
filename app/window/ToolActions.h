#pragma once

#include "app/tools/Toolbox.h"
#include "app/viewport/Viewport.h"

class QActionGroup;

namespace undine {

/// Chooses the viewport's tool, and the guides that go with it.
class ToolActions : public QObject {
    Q_OBJECT

public:
    ToolActions(Workspace& workspace, Viewport& viewport);
    ~ToolActions() override { m_viewport.input().setTool(nullptr); }

    const std::vector<ToolEntry>& tools() const { return m_tools; }
    QList<QAction*> actions() const;
    QList<QAction*> actionsOfKind(ToolKind kind) const;
    QAction* netAction() const { return m_net; }
    void choose(int index);

signals:
    void chosen(int index);

private:
    void updateGuides();

    Workspace& m_workspace;
    Viewport& m_viewport;
    std::vector<ToolEntry> m_tools;
    QActionGroup* m_group;
    QAction* m_net;
    int m_current = wavesToolIndex;
};

} // namespace undine
