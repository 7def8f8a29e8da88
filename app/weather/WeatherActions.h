#pragma once

#include "app/document/Workspace.h"

class QAction;
class QMenu;

namespace undine {

/// The commands for states and the forecast.
class WeatherActions : public QObject {
    Q_OBJECT

public:
    WeatherActions(Workspace& workspace, QWidget* window);

    QMenu* menu() const { return m_menu; }
    /// Those that the strip has buttons for.
    const QList<QAction*>& buttons() const { return m_buttons; }
    /// Tells the user if the name cannot be had.
    void rename(int state, const QString& name);
    /// For the chosen state. It takes the place of a key that is at that time.
    void addKeyAt(double time);

signals:
    void renameWanted();

private:
    void add(const QString& stepName, NamedState state);
    void addFromBeaufort();

    Workspace& m_workspace;
    Document& m_document;
    QWidget* m_window;
    QMenu* m_menu;
    QList<QAction*> m_buttons;
};

} // namespace undine
