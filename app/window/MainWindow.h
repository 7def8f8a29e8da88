#pragma once

#include "app/document/Autosave.h"
#include "app/document/Workspace.h"

#include <QMainWindow>

namespace undine {

class FileActions;
class GodotStarter;
class LevelActions;
class TerrainActions;
class ToolActions;
class Viewport;

/// Lays out the viewport, the panels and the menus round one workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Shows a new window, which deletes itself when it is closed. For `draft`, see Document::reset.
    static MainWindow& open(const LoadedPreset& loaded, const QString& path = {}, SurfacePtr draft = {});

    Workspace& workspace() { return m_workspace; }
    Document& document() { return m_workspace.document; }
    Autosave& autosave() { return m_autosave; }
    Viewport& viewport() { return *m_viewport; }
    LevelActions& level() { return *m_level; }
    void showStartPage() { m_startPage->show(); }
    /// A preset, a level, or a terrain's files. It returns at once, so that the program that sent them is not held up.
    void openSoon(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void restoreLayout(QMenu& panels);
    void updateTitle();
    void openLook(const QString& path);
    void openMesh(const QString& path);
    void takeSentLevel(const QString& path);

    Workspace m_workspace;
    Autosave m_autosave{m_workspace.document};
    Viewport* m_viewport;
    FileActions* m_files;
    LevelActions* m_level;
    GodotStarter* m_godot;
    TerrainActions* m_terrain;
    std::unique_ptr<ToolActions> m_tools;
    QWidget* m_startPage;
};

} // namespace undine
