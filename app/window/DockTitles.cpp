#include "app/window/DockTitles.h"

#include <QContextMenuEvent>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QTabBar>

namespace undine {
namespace {

void showTitle(QDockWidget& dock, bool shown)
{
    QWidget* blank = dock.titleBarWidget();
    if (shown == (blank == nullptr))
        return;
    dock.setTitleBarWidget(shown ? nullptr : new QWidget);
    delete blank;
}

} // namespace

DockTitles::DockTitles(QMainWindow& window) : QObject(&window), m_window(window)
{
    // Queued, since the signals come while the layout is still changing.
    for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        connect(dock, &QDockWidget::visibilityChanged, this, &DockTitles::refresh, Qt::QueuedConnection);
        connect(dock, &QDockWidget::topLevelChanged, this, &DockTitles::refresh, Qt::QueuedConnection);
        connect(dock, &QDockWidget::dockLocationChanged, this, &DockTitles::refresh, Qt::QueuedConnection);
    }
    refresh();
}

void DockTitles::refresh()
{
    const auto isDocked = [](const QDockWidget* dock) { return !dock->isFloating() && !dock->isHidden(); };
    for (QDockWidget* dock : m_window.findChildren<QDockWidget*>()) {
        const bool hasTab = !dock->isFloating() && std::ranges::any_of(m_window.tabifiedDockWidgets(dock), isDocked);
        showTitle(*dock, !hasTab);
    }
    for (QTabBar* tabs : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        tabs->setDrawBase(false);
        tabs->installEventFilter(this);
    }
}

QDockWidget* DockTitles::dockAt(const QTabBar& tabs, QPoint place) const
{
    const QString title = tabs.tabText(tabs.tabAt(place));
    const QList<QDockWidget*> docks = m_window.findChildren<QDockWidget*>();
    const auto found = std::ranges::find(docks, title, &QWidget::windowTitle);
    return found == docks.end() ? nullptr : *found;
}

bool DockTitles::eventFilter(QObject* watched, QEvent* event)
{
    const bool isMenu = event->type() == QEvent::ContextMenu;
    if (!isMenu && event->type() != QEvent::MouseButtonDblClick)
        return false;
    const auto& tabs = *static_cast<QTabBar*>(watched);
    const QPoint place =
        isMenu ? static_cast<QContextMenuEvent*>(event)->pos() : static_cast<QMouseEvent*>(event)->position().toPoint();
    QDockWidget* dock = dockAt(tabs, place);
    if (!dock)
        return false;
    const auto detach = [dock] {
        showTitle(*dock, true); // first, or its window would have no frame
        dock->raise();
        dock->setFloating(true);
    };
    if (isMenu) {
        QMenu menu;
        menu.addAction(tr("&Float this panel"), detach);
        menu.addAction(tr("&Close this panel"), dock, &QWidget::close);
        menu.exec(tabs.mapToGlobal(place));
    } else {
        detach();
    }
    return true;
}

} // namespace undine
