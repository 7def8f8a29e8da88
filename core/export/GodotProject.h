#pragma once

#include "core/base/Progress.h"

#include <QDir>

namespace undine {

/// A user's Godot project, for starting water from one of its scenes. Every function throws Error.
class GodotProject {
public:
    /// The project that holds this .tscn or .scn file.
    explicit GodotProject(const QString& scenePath);

    QString folder() const { return m_root.absolutePath(); }
    /// Where the scene's capture goes. The add-on's button writes the same file.
    QString levelPath() const;
    /// Where the scene's preset goes.
    QString presetPath() const;

    /// `godot` is the command that starts Godot's editor. Also throws Cancelled.
    void capture(const QStringList& godot, Progress& progress) const;
    /// Ticks Undine in the project's list of plug-ins.
    void enablePlugin() const;

private:
    /// Returns what it printed.
    QString run(const QStringList& command, Progress& progress) const;

    QDir m_root;
    QString m_scene; ///< Relative to the root.
};

/// Leaves this program's path where the add-on's button looks for it, if the folder is a project that Godot has opened.
void introduceToGodot(const QString& folder);

} // namespace undine
