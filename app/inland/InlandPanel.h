#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace undine {

class ParamForm;

/// The lakes, sources and rivers, with the selected one's settings.
class InlandPanel : public QWidget {
    Q_OBJECT

public:
    explicit InlandPanel(Workspace& workspace);

private:
    void refresh();
    QString summary() const;

    Workspace& m_workspace;
    QListWidget* m_list;
    QLabel* m_summary;
    std::array<ParamForm*, 3> m_forms{};
};

} // namespace undine
