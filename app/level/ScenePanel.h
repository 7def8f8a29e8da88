#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace undine {

/// The scene's tree, with the selected node's role.
class ScenePanel : public QWidget {
    Q_OBJECT

public:
    ScenePanel(Workspace& workspace, const QList<QAction*>& levelActions);

private:
    void setRole(NodeRole role);
    void refresh();

    Workspace& m_workspace;
    QWidget* m_roleRow;
    QComboBox* m_role;
    QLabel* m_note;
};

} // namespace undine
