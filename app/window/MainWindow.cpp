#include "app/window/MainWindow.h"

#include "app/panels/Timeline.h"
#include "app/widgets/Icons.h"
#include "app/window/Docks.h"
#include "app/window/ExportActions.h"
#include "app/window/FileActions.h"
#include "app/window/StartPage.h"
#include "app/window/StatusLine.h"
#include "app/window/TerrainActions.h"
#include "app/window/ToolActions.h"
#include "app/window/ViewActions.h"
#include "app/window/WarningBanner.h"
#include "core/import/TerrainImport.h"
#include "core/preset/SceneParams.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace undine {

MainWindow::MainWindow()
    : m_viewport(new Viewport(m_workspace)), m_files(new FileActions(m_workspace.document, this)),
      m_terrain(new TerrainActions(m_workspace, *m_viewport, this)),
      m_tools(std::make_unique<ToolActions>(m_workspace, *m_viewport)),
      m_startPage(new StartPage(m_workspace.document, *m_files))
{
    setWindowIcon(icon("undine"));
    setAcceptDrops(true);
    auto* timeline = new Timeline(m_workspace);
    setCentralWidget(new QWidget);
    auto* middle = new QVBoxLayout(centralWidget());
    middle->setContentsMargins({});
    middle->setSpacing(0);
    middle->addWidget(m_viewport, 1);
    middle->addWidget(timeline);
    middle->addWidget(m_startPage);
    m_startPage->hide();
    new WarningBanner(document(), *m_viewport);
    auto* status = new StatusLine(m_workspace, *m_viewport);
    setStatusBar(status);
    connect(m_tools.get(), &ToolActions::chosen, status,
            [this, status](int index) { status->setHint(m_tools->tools()[index].hint); });

    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->addActions({m_files->openAction(), m_files->saveAction()});

    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_files->addTo(*file);
    file->addSeparator();
    auto* exports = new ExportActions(document(), this);
    exports->addTo(*file);
    connect(exports, &ExportActions::finished, status,
            [status](const QString& summary) { status->showMessage(summary, 8000); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    buildEditMenu(*menuBar()->addMenu(tr("&Edit")), *bar);

    const DockMenus docks = addDocks(*this, m_workspace, {*m_viewport, *m_files, *m_terrain, *m_tools});
    QMenu* panels = docks.panels;
    menuBar()->addMenu(docks.layers);
    menuBar()->addMenu(docks.objects);
    menuBar()->addMenu(tr("Te&rrain"))->addActions(m_terrain->actions());
    menuBar()->addMenu(tr("&Tools"))->addActions(m_tools->actions());
    bar->addSeparator();
    for (int i = 0; i < m_tools->actions().size(); ++i) {
        if (m_tools->tools()[i].kind == ToolKind::Touch)
            bar->addSeparator();
        bar->addAction(m_tools->actions()[i]);
    }
    for (QAction* action : m_tools->actions().first(2))
        static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(m_tools->netAction());
    bar->addAction(m_tools->netAction());
    (new ViewActions(m_workspace, *m_viewport, this))->addTo(*view, *bar);
    view->addSeparator();
    view->addActions(timeline->transportActions());
    menuBar()->addMenu(panels);

    connect(&document(), &Document::changed, this, &MainWindow::updateTitle);
    connect(&document(), &Document::fileStateChanged, this, &MainWindow::updateTitle);
    updateTitle();
    m_tools->choose(wavesToolIndex);

    resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(8, 48) /* for the frame */));
    panels->addSeparator();
    panels->addAction(tr("&Start page"), this, &MainWindow::showStartPage);
    panels->addAction(tr("&Reset the layout"), this, [this, initial = saveState()] { restoreState(initial); });
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray());
}

MainWindow::~MainWindow()
{
    // The panels refer to the workspace, so they go first, and quietly.
    document().disconnect();
    m_tools.reset();
    qDeleteAll(findChildren<QDockWidget*>());
    delete statusBar();
    delete centralWidget();
}

void MainWindow::buildEditMenu(QMenu& menu, QToolBar& bar)
{
    QAction* undo = makeAction(this, tr("&Undo"), "undo", QKeySequence::Undo);
    QAction* redo = makeAction(this, tr("&Redo"), "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    connect(undo, &QAction::triggered, &document(), &Document::undo);
    connect(redo, &QAction::triggered, &document(), &Document::redo);
    const QUndoStack& history = document().history();
    const auto follow = [undo, redo, &history] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(tr("&Undo %1").arg(history.undoText().toLower()));
        redo->setText(tr("&Redo %1").arg(history.redoText().toLower()));
    };
    connect(&history, &QUndoStack::indexChanged, &document(), follow);
    follow();
    menu.addActions({undo, redo});
    bar.addActions({undo, redo});
}

void MainWindow::updateTitle()
{
    const QString name = document().path().isEmpty() ? document().preset().values.text(scene::name)
                                                     : QFileInfo(document().path()).fileName();
    setWindowTitle(name.left(100).replace("[*]", "[*][*]") + "[*] – Undine");
    setWindowModified(document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayDiscard());
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that the file came from is not held up by our questions.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] {
        if (QDir::match(terrainFilePatterns(), QFileInfo(path).fileName()))
            m_terrain->importFile(path);
        else
            m_files->openFile(path);
    });
    event->acceptProposedAction();
}

} // namespace undine
