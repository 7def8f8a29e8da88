#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

namespace undine {

/// A plot that is drawn again as the water moves or anything in the workspace changes.
class LivePlot : public QWidget {
public:
    explicit LivePlot(Workspace& workspace);

    QSize sizeHint() const override { return {220, 130}; }

protected:
    const Workspace& workspace() const { return m_workspace; }

private:
    Workspace& m_workspace;
};

} // namespace undine
