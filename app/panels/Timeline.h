#pragma once

#include "app/document/Workspace.h"

#include <QToolBar>

namespace undine {

/// Play, pause, scrub and speed.
class Timeline : public QToolBar {
    Q_OBJECT

public:
    explicit Timeline(Workspace& workspace);

    QList<QAction*> transportActions() const { return actions().first(2); }
};

} // namespace undine
