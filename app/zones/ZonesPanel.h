#pragma once

#include "app/document/Workspace.h"
#include "app/widgets/ScrollingColumn.h"

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace undine {

class LayerGroups;
class ParamForm;

/// The zones, with the selected one's settings, and the settings of the brush and the currents.
class ZonesPanel : public ScrollingColumn {
    Q_OBJECT

public:
    /// `tools` are the three that draw a zone with the chosen effect, and the whirlpool, the brush and the marker.
    ZonesPanel(Workspace& workspace, const QList<QAction*>& tools);

private:
    void addToolSettings();
    QWidget* listWithButtons();
    void addForms();
    void moveSelected(int step);
    void refresh();
    void refreshList();
    void refreshToolSettings();
    void refreshStates(QComboBox& box, const QString& chosen, bool offersNone) const;
    /// The tool that is in hand, or -1.
    qsizetype toolIndex() const;

    Workspace& m_workspace;
    QList<QAction*> m_tools;
    QLabel* m_toolHeading = nullptr;
    QLabel* m_listHeading = nullptr;
    ParamForm* m_effect = nullptr;
    QComboBox* m_effectState = nullptr;
    ParamForm* m_brush = nullptr;
    ParamForm* m_marker = nullptr;
    QPushButton* m_clearPaint = nullptr;
    QLabel* m_hint;
    QListWidget* m_list;
    QWidget* m_listRow = nullptr;
    std::array<ParamForm*, 3> m_forms{};
    QComboBox* m_state;
    LayerGroups* m_groups;
};

} // namespace undine
