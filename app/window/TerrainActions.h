#pragma once

#include "app/viewport/Viewport.h"

namespace undine {

/// Making, importing, reloading, refining, eroding and removing the terrain.
class TerrainActions : public QObject {
    Q_OBJECT

public:
    TerrainActions(Workspace& workspace, Viewport& viewport, QWidget* window);

    const QList<QAction*>& actions() const { return m_actions; }
    const QList<QAction*>& erosionActions() const { return m_erosionActions; }
    /// Several are tiles of one terrain.
    void importFiles(const QStringList& paths);

signals:
    void noticed(const QString& message);

private:
    void newTerrain();
    void reloadSource();
    void addErosionActions();
    void replacePreset(const QString& stepName, const Preset& preset);
    void fitBrushToTerrain();

    Workspace& m_workspace;
    Viewport& m_viewport;
    QWidget* m_window;
    QList<QAction*> m_actions;
    QList<QAction*> m_erosionActions;
};

} // namespace undine
