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

private:
    QLabel* m_hint;
};

} // namespace undine
