#include "app/window/MainWindow.h"

#include "app/document/LookLibrary.h"
#include "app/level/GodotStarter.h"
#include "app/level/LevelActions.h"
#include "app/level/OpenPresetClaim.h"
#include "app/panels/Timeline.h"
#include "app/weather/StateStrip.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "app/window/FileActions.h"
#include "app/window/FileWatcher.h"
#include "app/window/Menus.h"
#include "app/window/StartPage.h"
#include "app/window/StatusLine.h"
#include "app/window/TerrainActions.h"
#include "app/window/ToolActions.h"
#include "app/window/WarningList.h"
#include "core/import/TerrainFormats.h"
#include "core/level/LevelFile.h"
#include "core/preset/LookFile.h"
#include "core/preset/SceneParams.h"

#include <QApplication>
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
      m_level(new LevelActions(m_workspace, *m_viewport, this)),
      m_godot(new GodotStarter(m_workspace.document, *m_files, this)),
      m_terrain(new TerrainActions(m_workspace, *m_viewport, this)),
      m_tools(std::make_unique<ToolActions>(m_workspace, *m_viewport)),
      m_startPage(new StartPage(m_workspace.document, *m_files, m_godot->action()))
{
    setWindowIcon(icon("undine"));
    setAcceptDrops(true);

    auto* weather = new WeatherActions(m_workspace, this);
    auto* timeline = new Timeline(m_workspace, *weather);
    setCentralWidget(new QWidget);
    auto* middle = new QVBoxLayout(centralWidget());
    middle->setContentsMargins({});
    middle->setSpacing(0);
    middle->addWidget(m_viewport, 1);
    middle->addWidget(new StateStrip(document(), *m_viewport, *weather));
    middle->addWidget(timeline);
    middle->addWidget(m_startPage);
    m_startPage->hide();
    auto* warnings = new WarningList(document(), *m_viewport, m_autosave, m_files->saveAsAction(), *m_level);
    auto* status = new StatusLine(m_workspace, *m_viewport);
    setStatusBar(status);
    connect(m_tools.get(), &ToolActions::chosen, status,
            [this, status](int index) { status->setHint(m_tools->tools()[index].hint); });

    status->addAlert(warnings->showAction());
    connect(new FileWatcher(document(), this), &FileWatcher::noticed, status, &StatusLine::announce);
    connect(m_terrain, &TerrainActions::noticed, status, &StatusLine::announce);
    connect(&m_workspace.notices, &Notices::posted, status, &StatusLine::announce);
    connect(m_level, &LevelActions::noticed, status, &StatusLine::announce);
    connect(new OpenPresetClaim(document(), this), &OpenPresetClaim::levelSent, this, &MainWindow::takeSentLevel);

    const WindowParts parts{*m_viewport, *m_files, *m_level, *m_godot->action(), *m_terrain, *m_tools,
                            *timeline,   *weather, *status};
    const DockMenus docks = addDocks(*this, m_workspace, parts);
    addMenus(*this, parts, docks);
    docks.panels->addAction(warnings->showAction());

    connect(&document(), &Document::changed, this, &MainWindow::updateTitle);
    connect(&document(), &Document::fileStateChanged, this, &MainWindow::updateTitle);
    updateTitle();
    m_tools->choose(wavesToolIndex);

    restoreLayout(*docks.panels);
}

void MainWindow::restoreLayout(QMenu& panels)
{
    resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(8, 48) /* for the frame */));
    panels.addSeparator();
    panels.addAction(tr("&Start page"), this, &MainWindow::showStartPage);
    panels.addAction(tr("&Reset the layout"), this, [this, initial = saveState()] { restoreState(initial); });
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray());
}

MainWindow::~MainWindow()
{
    // The panels refer to the workspace, so they go first, and quietly.
    document().disconnect();
    m_tools.reset();
    delete m_level;
    qDeleteAll(findChildren<QDockWidget*>());
    delete statusBar();
    delete centralWidget();
}

MainWindow& MainWindow::open(const LoadedPreset& loaded, const QString& path, SurfacePtr draft)
{
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->document().reset(loaded, path, std::move(draft));
    // A second window exactly over the first would look like the first.
    const QWidget* other = QApplication::activeWindow();
    if (other && other->screen()->availableGeometry().contains(other->frameGeometry().translated(32, 32)))
        window->move(other->pos() + QPoint(32, 32));
    window->show();
    return *window;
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
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    openSoon(paths);
    event->acceptProposedAction();
}

void MainWindow::openLook(const QString& path)
{
    reportingErrors(this, tr("Cannot open the look"), [&] {
        if (const QStringList warnings = importLook(document(), path); !warnings.isEmpty())
            showMessage(this, QMessageBox::Information, tr("Looks"), warnings.mid(0, 10).join(u'\n'));
    });
}

void MainWindow::openMesh(const QString& path)
{
    const int answer =
        ask(this, tr("Open a mesh"),
            tr("A linked level stays as your game has it. An imported terrain is a copy to sculpt. Which is %1?")
                .arg(QFileInfo(path).fileName()),
            {{QMessageBox::Yes, tr("Link as a level")},
             {QMessageBox::No, tr("Import as terrain")},
             {QMessageBox::Cancel, tr("Cancel")}});
    if (answer == QMessageBox::Yes)
        m_level->link(path);
    else if (answer == QMessageBox::No)
        m_terrain->importFiles({path});
}

void MainWindow::takeSentLevel(const QString& path)
{
    // A dialog or a task may be working on the preset.
    constexpr int retryMilliseconds = 100;
    if (QApplication::activeModalWidget())
        return QTimer::singleShot(retryMilliseconds, this, [this, path] { takeSentLevel(path); });
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
    m_level->link(path, LevelActions::Viewpoint::CapturedCamera);
}

void MainWindow::openSoon(const QStringList& paths)
{
    QTimer::singleShot(0, this, [this, paths] {
        const QStringList terrains = terrainFilesAmong(paths);
        if (paths.value(0).endsWith(lookSuffix, Qt::CaseInsensitive))
            openLook(paths.front());
        else if (terrains.size() == 1 && isLevelFile(terrains.front()))
            openMesh(terrains.front());
        else if (!terrains.isEmpty())
            m_terrain->importFiles(terrains);
        else
            m_files->openFile(paths.value(0));
    });
}

} // namespace undine
