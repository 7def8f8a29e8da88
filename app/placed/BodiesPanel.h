#pragma once

#include "app/document/Workspace.h"
#include "app/widgets/ScrollingColumn.h"

class QCheckBox;
class QLabel;
class QListWidget;

namespace undine {

class ParamForm;

/// The bodies, streams and waterfalls, with the selected one's settings.
class BodiesPanel : public ScrollingColumn {
    Q_OBJECT

public:
    BodiesPanel(Workspace& workspace, const QList<QAction*>& tools);

private:
    QWidget* listWithButtons();
    void addForms();
    void refresh();
    void refreshList();
    QString summary() const;

    Workspace& m_workspace;
    QListWidget* m_list;
    QWidget* m_listRow = nullptr;
    QLabel* m_summary;
    QCheckBox* m_editsLook;
    std::array<ParamForm*, 3> m_forms{};
};

} // namespace undine
