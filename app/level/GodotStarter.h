#pragma once

#include "app/document/Document.h"

class QAction;

namespace undine {

class FileActions;
class GodotProject;

/// File > New from a Godot project: captures a scene, makes a preset for it, and installs the add-on.
class GodotStarter : public QObject {
    Q_OBJECT

public:
    GodotStarter(Document& document, FileActions& files, QWidget* window);

    QAction* action() const { return m_action; }

private:
    void start();
    /// Empty if the user gives up.
    QStringList findGodot();
    void startFrom(const GodotProject& project, const QString& name, const QStringList& godot);

    Document& m_document;
    FileActions& m_files;
    QWidget* m_window;
    QAction* m_action;
};

} // namespace undine
