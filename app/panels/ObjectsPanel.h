#pragma once

#include "app/document/Workspace.h"
#include "app/widgets/ScrollingColumn.h"

class QListWidget;
class QMenu;

namespace undine {

class ParamForm;

/// Such as "Boat, 6 m".
QString titleOfObject(const Values& values);

/// The floating objects, and the settings of the wave simulation.
class ObjectsPanel : public ScrollingColumn {
    Q_OBJECT

public:
    /// `dropPlace` says where a new object should fall.
    ObjectsPanel(Workspace& workspace, QWidget* toolOptions, std::function<glm::dvec2()> dropPlace);

    QMenu* menu() const { return m_menu; }

private:
    void drop(const QString& shape);
    void refresh();

    Workspace& m_workspace;
    std::function<glm::dvec2()> m_dropPlace;
    QMenu* m_menu;
    QAction* m_remove;
    QListWidget* m_list;
    ParamForm* m_form;
};

} // namespace undine
