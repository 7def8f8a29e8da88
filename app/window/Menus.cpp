#include "app/window/Menus.h"

#include "app/dialogs/ActionSearch.h"
#include "app/dialogs/CacheDialog.h"
#include "app/doctor/DiagnosticsDialog.h"
#include "app/level/LevelActions.h"
#include "app/panels/Timeline.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "app/window/ExportActions.h"
#include "app/window/FileActions.h"
#include "app/window/MainWindow.h"
#include "app/window/PictureActions.h"
#include "app/window/SnapshotActions.h"
#include "app/window/StatusLine.h"
#include "app/window/TerrainActions.h"
#include "app/window/ToolActions.h"
#include "app/window/ViewActions.h"
#include "core/preset/BuiltinPresets.h"

#include <QApplication>
#include <QMenuBar>

namespace undine {
namespace {

void addFileMenu(MainWindow& window, const WindowParts& parts, QToolBar& bar)
{
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&File"));
    auto* exports = new ExportActions(window.document(), &window);
    auto* pictures = new PictureActions(window.document(), parts.viewport, &window);
    QObject::connect(exports, &ExportActions::finished, &parts.status, &StatusLine::announce);
    QObject::connect(pictures, &PictureActions::finished, &parts.status, &StatusLine::announce);
    QObject::connect(&parts.level, &LevelActions::reloaded, exports, &ExportActions::followLevel);
    parts.files.addTo(*menu);
    menu->insertAction(parts.files.openAction(), &parts.newFromGodot);
    menu->addActions(pictures->actions());
    menu->addSeparator();
    menu->addActions(exports->actions());
    menu->addSeparator();
    menu->addAction(Text::tr("New &window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, &window, [] {
        MainWindow::open({newPreset(), {}}).showStartPage();
    });
    menu->addAction(Text::tr("&Close the window"), Qt::CTRL | Qt::Key_W, &window, &QWidget::close);
    menu->addAction(Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QApplication::closeAllWindows);
    bar.addActions({parts.files.openAction(), parts.files.saveAction(), exports->actions().front()});
}

void addEditMenu(MainWindow& window, const DockMenus& docks, QToolBar& bar)
{
    Document& document = window.document();
    QAction* undo = makeAction(&window, Text::tr("&Undo"), "undo", QKeySequence::Undo);
    QAction* redo = makeAction(&window, Text::tr("&Redo"), "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    QObject::connect(undo, &QAction::triggered, &document, &Document::undo);
    QObject::connect(redo, &QAction::triggered, &document, &Document::redo);
    const QUndoStack& history = document.history();
    const auto follow = [undo, redo, &history] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(Text::tr("&Undo %1").arg(history.undoText().toLower()));
        redo->setText(Text::tr("&Redo %1").arg(history.redoText().toLower()));
    };
    QObject::connect(&history, &QUndoStack::indexChanged, &document, follow);
    follow();

    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Edit"));
    menu->addActions({undo, redo, docks.history});
    menu->addSeparator();
    menu->addActions(docks.clipboard);
    menu->addSeparator();
    QAction* cache = makeAction(&window, Text::tr("&Solver cache…"));
    QObject::connect(cache, &QAction::triggered, &window, [&window] { showCacheDialog(&window); });
    menu->addAction(cache);
    bar.addActions({undo, redo});
    bar.addSeparator();
}

void addToolsMenu(MainWindow& window, const ToolActions& tools)
{
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Tools"));
    QToolBar* bar = window.addToolBar(Text::tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    const QStringList startsGroup{"points", "shoreline", "fill-lake", "touch", "terrace"};
    for (int i = 0; i < tools.actions().size(); ++i) {
        if (startsGroup.contains(tools.tools()[i].iconName)) {
            menu->addSeparator();
            if (tools.tools()[i].isOnToolBar)
                bar->addSeparator();
        }
        menu->addAction(tools.actions()[i]);
        if (tools.tools()[i].isOnToolBar)
            bar->addAction(tools.actions()[i]);
    }
}

/// Beside the menus, which leaves the toolbar's whole width to the tools and their names.
void placeCommandBar(MainWindow& window, QToolBar* bar)
{
    if (window.menuBar()->isNativeMenuBar()) {
        window.addToolBarBreak();
        window.addToolBar(bar);
    } else {
        window.menuBar()->setCornerWidget(bar);
    }
}

void addViewMenu(MainWindow& window, const WindowParts& parts, QToolBar& bar)
{
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&View"));
    auto* snapshot = new SnapshotActions(window.document(), parts.viewport, &window);
    menu->addAction(parts.tools.netAction());
    bar.addActions({snapshot->compareAction(), parts.tools.netAction()});
    (new ViewActions(window.workspace(), parts.viewport, &window))->addTo(*menu, bar);
    menu->addSeparator();
    menu->addActions(snapshot->actions());
    menu->addSeparator();
    menu->addActions(parts.timeline.transportActions());
}

void addHelpMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Help"));
    QAction* search = makeAction(&window, Text::tr("&Search commands and settings…"), "search", Qt::CTRL | Qt::Key_K);
    search->setShortcuts({search->shortcut(), Qt::Key_F3});
    QObject::connect(search, &QAction::triggered, &window, [&window] { ActionSearch(window).ask(); });
    menu->addAction(search);
    QAction* diagnostics = makeAction(&window, Text::tr("&Diagnostics…"));
    QObject::connect(diagnostics, &QAction::triggered, &window, [&window] { showDiagnostics(&window); });
    menu->addAction(diagnostics);
    menu->addAction(Text::tr("&About Undine"), &window, [&window] {
        showMessage(&window, QMessageBox::NoIcon, Text::tr("About Undine"),
                    Text::tr("Undine %1, an editor for game water. MIT licence.\nIt runs on Qt %2.")
                        .arg(UNDINE_VERSION, qVersion()));
    });
}

} // namespace

void addMenus(MainWindow& window, const WindowParts& parts, const DockMenus& docks)
{
    auto* bar = new QToolBar(Text::tr("Commands"), &window);
    bar->setObjectName("commands");
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    addFileMenu(window, parts, *bar);
    addEditMenu(window, docks, *bar);
    window.menuBar()->addMenu(docks.layers);
    window.menuBar()->addMenu(docks.objects);
    window.menuBar()->addMenu(Text::tr("S&cene"))->addActions(parts.level.actions());
    window.menuBar()
        ->addMenu(Text::tr("Te&rrain"))
        ->addActions(parts.terrain.actions() + parts.terrain.erosionActions());
    window.menuBar()->addMenu(parts.weather.menu());
    addToolsMenu(window, parts.tools);
    addViewMenu(window, parts, *bar);
    window.menuBar()->addMenu(docks.panels);
    addHelpMenu(window);
    placeCommandBar(window, bar);
}

} // namespace undine
