#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;
class QTabBar;

namespace undine {

/// Takes the title bar from a panel whose tab names it already. Its tab then floats it, on a double click or from its
/// menu.
class DockTitles : public QObject {
    Q_OBJECT

public:
    /// For the panels that the window has.
    explicit DockTitles(QMainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    QDockWidget* dockAt(const QTabBar& tabs, QPoint place) const;

    QMainWindow& m_window;
};

} // namespace undine
