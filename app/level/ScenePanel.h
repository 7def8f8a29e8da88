#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace undine {

class ParamForm;

/// The scene's tree, with the selected node's role and the level's settings.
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
    ParamForm* m_floor;
    QLabel* m_note;
};

} // namespace undine
