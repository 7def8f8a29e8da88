#pragma once

#include "app/level/LevelWatcher.h"
#include "app/viewport/Viewport.h"

namespace undine {

/// Linking, reloading and unlinking a game's level, and giving it a seabed to sculpt.
class LevelActions : public QObject {
    Q_OBJECT

public:
    enum class Viewpoint { Overview, CapturedCamera };

    LevelActions(Workspace& workspace, Viewport& viewport, QWidget* window);

    const QList<QAction*>& actions() const { return m_actions; }
    LevelWatcher& watcher() { return *m_watcher; }
    /// As one undo step, and then looks at the level.
    void link(const QString& path, Viewpoint viewpoint = Viewpoint::Overview);
    /// Asks for the file.
    void choose();

signals:
    void linked();
    /// The linked file has brought something new.
    void reloaded();
    void noticed(const QString& message);

private:
    void addSeabed();

    Workspace& m_workspace;
    Viewport& m_viewport;
    QWidget* m_window;
    LevelWatcher* m_watcher;
    QList<QAction*> m_actions;
};

} // namespace undine
