#pragma once

#include "app/document/Workspace.h"

#include <QTreeWidget>

namespace undine {

/// The rows of the layer list: a name that can be edited, and switches for mute and solo. Rows can be dragged.
class LayerList : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { NameColumn, MuteColumn, SoloColumn };

    explicit LayerList(Workspace& workspace);

    void moveSelected(int to);
    void toggleSelected(const Param& flag);

protected:
    void dropEvent(QDropEvent* event) override;

private:
    void refresh();

    Workspace& m_workspace;
};

} // namespace undine
