#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace undine {

class CrossSectionEditor;
class ParamForm;

/// The features, with the selected one's settings.
class FeatureList : public QWidget {
    Q_OBJECT

public:
    explicit FeatureList(Workspace& workspace);

private:
    QWidget* buttonRow();
    void connectEditors();
    void writeSelected(Preset& preset, const Param& param, const Value& value) const;
    void refreshList();
    void refresh();

    Workspace& m_workspace;
    QListWidget* m_list;
    ParamForm* m_swept;
    ParamForm* m_scattered;
    ParamForm* m_fitted;
    CrossSectionEditor* m_section;
    QPushButton* m_refit;
};

} // namespace undine
