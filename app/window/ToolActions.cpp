#include "app/window/ToolActions.h"

#include "app/widgets/Actions.h"

#include <QActionGroup>

namespace undine {

ToolActions::ToolActions(Workspace& workspace, Viewport& viewport)
    : m_workspace(workspace), m_viewport(viewport), m_tools(makeTools(workspace)), m_group(new QActionGroup(this)),
      m_net(makeAction(this, tr("Control &net"), "net", Qt::Key_N))
{
    for (int i = 0; i < std::ssize(m_tools); ++i) {
        QAction* action =
            m_group->addAction(makeAction(this, m_tools[i].name, m_tools[i].iconName, m_tools[i].shortcut));
        action->setCheckable(true);
        action->setStatusTip(m_tools[i].hint);
        connect(action, &QAction::triggered, this, [this, i] { choose(i); });
    }
    // A net that shows can be dragged, and one that is hidden cannot.
    m_net->setCheckable(true);
    connect(m_net, &QAction::triggered, this, [this](bool on) {
        if (m_current == (on ? wavesToolIndex : pointsToolIndex))
            choose(on ? pointsToolIndex : wavesToolIndex);
        updateGuides();
    });
}

QList<QAction*> ToolActions::actions() const
{
    return m_group->actions();
}

QList<QAction*> ToolActions::actionsOfKind(ToolKind kind) const
{
    QList<QAction*> found;
    for (int i = 0; i < std::ssize(m_tools); ++i) {
        if (m_tools[i].kind == kind)
            found << m_group->actions()[i];
    }
    return found;
}

void ToolActions::choose(int index)
{
    if (index == pointsToolIndex || m_current == pointsToolIndex || index == wavesToolIndex)
        m_net->setChecked(index == pointsToolIndex);
    if (index != pointsToolIndex)
        m_workspace.selection.selectPoints({});
    m_current = index;
    m_group->actions()[index]->setChecked(true);
    m_viewport.input().setTool(m_tools[index].tool.get());
    m_viewport.setFocus();
    updateGuides();
    emit chosen(index);
}

void ToolActions::updateGuides()
{
    Guides guides = m_viewport.guides();
    guides.net = m_net->isChecked() && m_current != pointsToolIndex; // that tool draws the net itself
    guides.shoreline = m_tools[m_current].kind == ToolKind::Terrain;
    guides.zoneTool = m_tools[m_current].kind == ToolKind::Zones;
    m_viewport.setGuides(guides);
}

} // namespace undine
