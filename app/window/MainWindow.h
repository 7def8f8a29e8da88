#pragma once

#include "app/document/Workspace.h"

#include <QMainWindow>

namespace undine {

class FileActions;
class TerrainActions;
class ToolActions;
class Viewport;

/// Lays out the viewport, the panels and the menus round one workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    Document& document() { return m_workspace.document; }
    Viewport& viewport() { return *m_viewport; }
    void showStartPage() { m_startPage->show(); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildEditMenu(QMenu& menu, QToolBar& bar);
    void updateTitle();

    Workspace m_workspace;
    Viewport* m_viewport;
    FileActions* m_files;
    TerrainActions* m_terrain;
    std::unique_ptr<ToolActions> m_tools;
    QWidget* m_startPage;
};

} // namespace undine
