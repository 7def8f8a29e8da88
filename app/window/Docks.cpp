#include "app/window/Docks.h"

#include "app/coast/SectionPlot.h"
#include "app/level/LevelActions.h"
#include "app/level/ScenePanel.h"
#include "app/panels/Gallery.h"
#include "app/panels/LayerProperties.h"
#include "app/panels/LayersPanel.h"
#include "app/panels/LookGallery.h"
#include "app/panels/LookPanel.h"
#include "app/panels/ObjectsPanel.h"
#include "app/panels/ProbePlot.h"
#include "app/panels/ProfilePlot.h"
#include "app/panels/TerrainPanel.h"
#include "app/panels/ToolOptions.h"
#include "app/placed/BodiesPanel.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Focus.h"
#include "app/window/DockTitles.h"
#include "app/window/FileActions.h"
#include "app/window/TerrainActions.h"
#include "app/window/ToolActions.h"
#include "app/zones/ZonesPanel.h"
#include "core/base/Text.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QUndoView>

namespace undine {
namespace {

/// Water in the middle of the view, or nearer the camera if there is land, a shallow or only sky.
glm::dvec2 waterInView(const View& view, const Surface& surface)
{
    constexpr double afloat = 1; // metres
    std::optional<glm::dvec2> shallow;
    for (int step = 0; step < 10; ++step) {
        const Ray ray = view.rayAt(view.size() * glm::dvec2(0.5, 0.5 + 0.05 * step));
        const auto hit = scenePointUnder(surface, ray);
        if (!hit || glm::distance(*hit, ray.origin) >= 2 * view.camera().distance())
            continue;
        const double level = restingLevelAt(surface, flat(*hit));
        if (hit->y >= level + (surface.flow ? 0.05 : 1e-6))
            continue;
        if (level - surface.groundAt(flat(*hit)).value_or(-infinity) >= afloat)
            return flat(*hit);
        shallow = shallow.value_or(flat(*hit));
    }
    return shallow.value_or(flat(view.camera().target));
}

/// The terrain's commands, and its tools that are not on the tool bar.
QList<QList<QAction*>> terrainButtonRows(const WindowParts& parts)
{
    QList<QAction*> tools;
    for (int i = 0; i < parts.tools.actions().size(); ++i) {
        if (parts.tools.tools()[i].kind == ToolKind::Terrain && !parts.tools.tools()[i].isOnToolBar)
            tools << parts.tools.actions()[i];
    }
    return {parts.terrain.actions(), tools.mid(0, 5), tools.mid(5, 2) + tools.mid(8),
            tools.mid(7, 1) + parts.terrain.erosionActions()};
}

/// Goes round the open panels, and the viewport.
void focusNextPanel(QMainWindow& window, QWidget& viewport, int step)
{
    QList<QDockWidget*> docks = window.findChildren<QDockWidget*>();
    docks.removeIf([](const QDockWidget* dock) { return !dock->toggleViewAction()->isChecked(); });
    // Raising a panel reorders the children.
    std::sort(docks.begin(), docks.end(),
              [](auto* a, auto* b) { return a->property("order").toInt() < b->property("order").toInt(); });
    const auto current = std::find_if(docks.begin(), docks.end(),
                                      [](auto* dock) { return dock->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype stops = docks.size() + 1;
    if (QDockWidget* next = docks.value((current - docks.begin() + step + stops) % stops)) {
        focusInto(*next, *next->widget());
    } else {
        window.activateWindow();
        viewport.setFocus();
    }
}

} // namespace

DockMenus addDocks(QMainWindow& window, Workspace& workspace, const WindowParts& parts)
{
    auto* panels = new QMenu(Text::tr("&Window"), &window);
    const auto addDock = [&](const QString& title, const char* name, QWidget* panel, Qt::DockWidgetArea area,
                             QDockWidget* tabbedWith = nullptr) {
        auto* dock = new QDockWidget(title, &window);
        dock->setObjectName(name);
        dock->setProperty("order", panels->actions().size());
        dock->setWidget(panel);
        window.addDockWidget(area, dock);
        if (tabbedWith)
            window.tabifyDockWidget(tabbedWith, dock);
        panels->addAction(dock->toggleViewAction());
        return dock;
    };
    const std::vector<ToolEntry>& tools = parts.tools.tools();
    auto* layerList = new LayersPanel(workspace);
    auto* gallery = new Gallery(100);
    auto* terrainOptions = new ToolOptions(workspace, tools, {ToolKind::Terrain});
    auto* touchOptions = new ToolOptions(workspace, tools, {ToolKind::Touch, ToolKind::Probe});
    auto* objectList = new ObjectsPanel(workspace, touchOptions, [&workspace, &viewport = parts.viewport] {
        return waterInView(viewport.view(), *workspace.document.surface());
    });

    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    constexpr auto left = Qt::LeftDockWidgetArea;
    constexpr auto right = Qt::RightDockWidgetArea;
    QDockWidget* layers = addDock(Text::tr("Layers"), "layers", layerList, left);
    QDockWidget* profile = addDock(Text::tr("Profile"), "profile", new ProfilePlot(workspace), left);
    QDockWidget* probe = addDock(Text::tr("Probe"), "probe", new ProbePlot(workspace), left, profile);
    addDock(Text::tr("Gallery"), "gallery", gallery, left, layers);
    addDock(Text::tr("Looks"), "looks", new LookGallery(workspace.document), left, layers);
    QDockWidget* scene =
        addDock(Text::tr("Scene"), "scene", new ScenePanel(workspace, parts.level.actions()), left, layers);
    auto* steps = new QUndoView(&workspace.document.history());
    steps->setAccessibleName(Text::tr("History"));
    steps->setEmptyLabel(Text::tr("As it was opened"));
    steps->setCleanIcon(icon("save"));
    QDockWidget* history = addDock(Text::tr("History"), "history", steps, left, profile);
    QDockWidget* layer = addDock(Text::tr("Layer"), "layer", new LayerProperties(workspace), right);
    addDock(Text::tr("Look"), "look", new LookPanel(workspace.document), right, layer);
    auto* terrainPanel = new TerrainPanel(workspace, terrainOptions, terrainButtonRows(parts));
    QDockWidget* terrain = addDock(Text::tr("Terrain"), "terrain", terrainPanel, right, layer);
    QDockWidget* bodies =
        addDock(Text::tr("Bodies"), "bodies", new BodiesPanel(workspace, parts.tools.actionsOfKind(ToolKind::Bodies)),
                right, layer);
    QDockWidget* zones = addDock(Text::tr("Zones"), "zones",
                                 new ZonesPanel(workspace, parts.tools.actionsOfKind(ToolKind::Zones)), right, layer);
    QDockWidget* objects = addDock(Text::tr("Objects"), "objects", objectList, right, layer);
    QDockWidget* section = addDock(Text::tr("Section"), "section", new SectionPlot(workspace), left, profile);
    window.setCorner(Qt::BottomLeftCorner, left);
    window.setCorner(Qt::BottomRightCorner, right);
    new DockTitles(window);
    layers->raise();
    profile->raise();
    window.resizeDocks({layers, layer}, {238, objectList->sizeHint().width()}, Qt::Horizontal);
    window.resizeDocks({layers, profile}, {600, 230}, Qt::Vertical);

    QObject::connect(&parts.level, &LevelActions::linked, scene, &QWidget::raise);
    QObject::connect(&workspace.document, &Document::wasReset, scene, [scene, &workspace] {
        if (workspace.document.preset().level)
            scene->raise();
    });
    QObject::connect(&workspace.scene, &SceneState::changed, scene, [scene, &workspace] {
        if (workspace.scene.display().selectedNode >= 0)
            scene->raise();
    });
    QObject::connect(gallery, &Gallery::chosen, &parts.files, &FileActions::openCopy);
    QObject::connect(layerList->list(), &QTreeWidget::itemPressed, layer, &QWidget::raise);
    QObject::connect(&parts.tools, &ToolActions::chosen, layer, [=, &tools, &window](int index) {
        terrainOptions->showTool(index);
        touchOptions->showTool(index);
        const ToolKind kind = tools[index].kind;
        std::array{layer, terrain, bodies, objects, objects, zones}[static_cast<int>(kind)]->raise();
        if (tools[index].iconName == "section") {
            // It waits among the small plots, and needs the viewport's width once it is used.
            if (window.tabifiedDockWidgets(profile).contains(section))
                window.addDockWidget(Qt::BottomDockWidgetArea, section);
            section->show();
        }
        if (kind == ToolKind::Probe) {
            probe->show();
            probe->raise();
        }
    });
    // On macOS the plain one hides the program.
    QAction* showHistory = makeAction(&window, Text::tr("Undo &history"), {},
                                      onMacOs ? Qt::CTRL | Qt::SHIFT | Qt::Key_H : Qt::CTRL | Qt::Key_H);
    QObject::connect(showHistory, &QAction::triggered, history, [history, steps] { focusInto(*history, *steps); });
    panels->addSeparator();
    panels->addAction(Text::tr("&Next panel"), Qt::Key_F6, &window,
                      [&window, &viewport = parts.viewport] { focusNextPanel(window, viewport, 1); });
    panels->addAction(Text::tr("&Previous panel"), Qt::SHIFT | Qt::Key_F6, &window,
                      [&window, &viewport = parts.viewport] { focusNextPanel(window, viewport, -1); });
    return {layerList->menu(), objectList->menu(), panels, showHistory, layerList->clipboardActions()};
}

} // namespace undine
