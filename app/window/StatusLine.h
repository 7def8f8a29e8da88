#pragma once

#include "app/viewport/Viewport.h"

#include <QStatusBar>

class QLabel;

namespace undine {

/// The tool's hint, what is under the pointer, and the frame time.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Workspace& workspace, Viewport& viewport);

    void setHint(const QString& hint);
    /// Shows a message in place of the hint, for a while.
    void announce(const QString& message) { showMessage(message, 8000); }
    /// A button for the action, which shows only while that is enabled.
    void addAlert(QAction* action);

private:
    QLabel* m_hint;
};

} // namespace undine
