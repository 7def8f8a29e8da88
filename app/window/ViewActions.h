#pragma once

#include "app/viewport/Viewport.h"

class QMenu;
class QToolBar;

namespace undine {

/// The View menu: what the viewport shows, and from where.
class ViewActions : public QObject {
    Q_OBJECT

public:
    ViewActions(Workspace& workspace, Viewport& viewport, QWidget* window);

    void addTo(QMenu& menu, QToolBar& bar);

private:
    QMenu* choiceMenu(const QString& title, const QStringList& labels, int current,
                      const std::function<void(RenderOptions&, int)>& apply);
    void frameSelection();
    void fillCameraMenu(QMenu& menu);
    void saveCamera();

    Workspace& m_workspace;
    Viewport& m_viewport;
    QWidget* m_window;
};

} // namespace undine
