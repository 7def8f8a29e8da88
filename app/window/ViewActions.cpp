#include "app/window/ViewActions.h"

#include "app/level/ScenePicking.h"
#include "app/viewport/Navigation.h"
#include "app/widgets/Actions.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace undine {

ViewActions::ViewActions(Workspace& workspace, Viewport& viewport, QWidget* window)
    : QObject(window), m_workspace(workspace), m_viewport(viewport), m_window(window)
{
    const auto remembered = qualityNames.indexOf(QSettings().value("quality").toString());
    if (remembered >= 0)
        viewport.setOptions({.quality = static_cast<Quality>(remembered)});
}

QMenu* ViewActions::choiceMenu(const QString& title, const QStringList& labels, int current,
                               const std::function<void(RenderOptions&, int)>& apply)
{
    auto* menu = new QMenu(title, m_window);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < labels.size(); ++i) {
        QAction* action = group->addAction(makeAction(menu, labels[i]));
        action->setCheckable(true);
        action->setChecked(i == current);
        connect(action, &QAction::triggered, this, [this, apply, i] {
            RenderOptions options = m_viewport.options();
            apply(options, i);
            m_viewport.setOptions(options);
        });
    }
    menu->addActions(group->actions());
    return menu;
}

void ViewActions::addTo(QMenu& menu, QToolBar& bar)
{
    QAction* wireframe = makeAction(this, tr("&Wireframe"), "wireframe", Qt::Key_W);
    wireframe->setCheckable(true);
    connect(wireframe, &QAction::toggled, this, [this](bool on) {
        RenderOptions options = m_viewport.options();
        options.wireframe = on;
        m_viewport.setOptions(options);
    });
    QAction* clearWater = makeAction(this, tr("C&lear water"), "seabed", Qt::Key_Z);
    clearWater->setCheckable(true);
    connect(clearWater, &QAction::toggled, this, [this](bool on) {
        RenderOptions options = m_viewport.options();
        options.clearWater = on;
        m_viewport.setOptions(options);
    });
    QAction* contours = makeAction(this, tr("&Depth contours"), "contours", Qt::Key_D);
    contours->setCheckable(true);
    connect(contours, &QAction::toggled, this, [this](bool on) {
        Guides guides = m_viewport.guides();
        guides.contours = on;
        m_viewport.setGuides(guides);
    });
    QAction* streaks = makeAction(this, tr("Curre&nt streaks"), {}, Qt::SHIFT | Qt::Key_D);
    streaks->setCheckable(true);
    connect(streaks, &QAction::toggled, this, [this](bool on) {
        Guides guides = m_viewport.guides();
        guides.currents = on;
        m_viewport.setGuides(guides);
    });
    QAction* scale = makeAction(this, tr("&Scale bar"), {}, {});
    scale->setCheckable(true);
    scale->setChecked(true);
    connect(scale, &QAction::toggled, &m_viewport.scaleBar(), &QWidget::setVisible);
    QAction* frame = makeAction(this, tr("&Frame the selection"), "frame", Qt::Key_F);
    connect(frame, &QAction::triggered, this, &ViewActions::frameSelection);
    QAction* top = makeAction(this, tr("&Top view"), "top", Qt::Key_T);
    connect(top, &QAction::triggered, this, [this] {
        const glm::dvec2 size = m_viewport.view().size();
        m_viewport.setCamera(
            fromAbove(m_viewport.camera(), groundBoundsOf(*m_workspace.document.surface()), size.x / size.y));
    });
    QAction* home = makeAction(this, tr("&Home view"), {}, Qt::Key_Home);
    connect(home, &QAction::triggered, this, [this] {
        m_viewport.setCamera(defaultCamera(m_workspace.document.preset(), *m_workspace.document.surface()));
    });

    auto* cameras = new QMenu(tr("&Cameras"), m_window);
    cameras->setIcon(icon("camera"));
    connect(cameras, &QMenu::aboutToShow, this, [this, cameras] { fillCameraMenu(*cameras); });
    QMenu* quality = choiceMenu(tr("&Quality"), {tr("&Low"), tr("&Medium"), tr("&High")},
                                static_cast<int>(m_viewport.options().quality), [](RenderOptions& options, int index) {
                                    options.quality = static_cast<Quality>(index);
                                    QSettings().setValue("quality", qualityNames[index]);
                                });
    QMenu* show =
        choiceMenu(tr("&Show"),
                   {tr("&Shaded"), tr("&Normals"), tr("&Height"), tr("&Compression"), tr("&Depth"),
                    tr("S&peed of the current"), tr("C&rest lines"), tr("&Wave height"), tr("&Breaking zone")},
                   0, [](RenderOptions& options, int index) { options.debugView = static_cast<DebugView>(index); });

    connect(show, &QMenu::aboutToShow, this, [this, show] {
        for (QAction* overlay : show->actions().mid(static_cast<int>(DebugView::Crests)))
            overlay->setEnabled(m_workspace.document.surface()->shore != nullptr);
        show->actions()[static_cast<int>(DebugView::Speed)]->setEnabled(m_workspace.document.surface()->inland !=
                                                                        nullptr);
    });

    menu.addActions({wireframe, clearWater, contours, streaks, scale, show->menuAction(), quality->menuAction()});
    menu.addSeparator();
    menu.addActions({frame, top, home, cameras->menuAction()});
    bar.addActions({wireframe, clearWater, contours});
    bar.addSeparator();
    bar.addActions({frame, top});
    for (QMenu* popup : {cameras, show, quality}) {
        bar.addAction(popup->menuAction());
        auto* button = static_cast<QToolButton*>(bar.widgetForAction(popup->menuAction()));
        button->setPopupMode(QToolButton::InstantPopup);
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    }
}

void ViewActions::frameSelection()
{
    const Surface& surface = *m_workspace.document.surface();
    const Layer* layer = m_workspace.selection.layer();
    const std::optional<SceneItem>& selected = m_workspace.scene.selected();
    Box box = m_workspace.selection.pointBounds();
    double margin = 0;
    if (!box.empty()) {
        const glm::dvec2 spacing =
            flat(surface.terrain->mesh().bounds().size()) / glm::dvec2(surface.terrain->source().count());
        margin = 1.5 * std::max(spacing.x, spacing.y);
    } else if (const Box chosen = selected ? boundsOfSceneItem(m_workspace, *selected) : Box(); !chosen.empty()) {
        box = chosen;
    } else if (layer && layer->center()) {
        box.add(atHeight(layer->values.pair(*layer->center()), surface.seaLevel));
        margin = 3 * layer->values.number(layer->is("ripple") ? ripple::wavelength : layer::wavelength);
    } else if (surface.bed) {
        box = groundBoundsOf(surface);
    } else {
        box.add(glm::dvec3(0, surface.seaLevel, 0));
        margin = 5 + 10 * significantHeight(surface.table.waves);
    }
    m_viewport.setCamera(m_viewport.camera().framing(
        {box.low - glm::dvec3(margin, 0, margin), box.high + glm::dvec3(margin, 0, margin)}));
}

void ViewActions::fillCameraMenu(QMenu& menu)
{
    qDeleteAll(menu.findChildren<QMenu*>());
    menu.clear();
    Document& document = m_workspace.document;
    auto* remove = new QMenu(tr("&Delete"), &menu);
    auto* makeFirst = new QMenu(tr("&Open the preset with"), &menu);
    for (int i = 0; i < std::ssize(document.preset().cameras); ++i) {
        const Values values = document.preset().cameras[i];
        const QString name = values.text(camera::name).left(60).replace(u'&', "&&");
        menu.addAction(name, this, [this, values] { m_viewport.setCamera(Camera::from(values)); });
        remove->addAction(name, this, [&document, i] {
            document.edit(tr("Delete camera"),
                          [i](Preset& preset) { preset.cameras.erase(preset.cameras.begin() + i); });
        });
        makeFirst->addAction(name, this, [&document, i] {
            document.edit(tr("Reorder cameras"),
                          [i](Preset& preset) { std::swap(preset.cameras[0], preset.cameras[i]); });
        });
    }
    menu.addSeparator();
    menu.addAction(tr("&Save this view…"), this, &ViewActions::saveCamera)
        ->setEnabled(document.preset().cameras.size() < maxCameras);
    for (QMenu* submenu : {makeFirst, remove})
        menu.addMenu(submenu)->setEnabled(!submenu->isEmpty());
}

void ViewActions::saveCamera()
{
    const QString suggestion = m_workspace.document.preset().cameras.empty() ? "main" : "";
    const QString name =
        QInputDialog::getText(m_window, tr("Save this view"), tr("Name the camera. One of the same name is replaced."),
                              QLineEdit::Normal, suggestion)
            .trimmed();
    if (name.isEmpty())
        return;
    m_workspace.document.edit(tr("Save camera"), [&](Preset& preset) {
        const auto same = std::find_if(preset.cameras.begin(), preset.cameras.end(),
                                       [&](const Values& values) { return values.text(camera::name) == name; });
        Values& values = same == preset.cameras.end() ? preset.cameras.emplace_back() : *same;
        values.set(camera::name, name);
        m_viewport.camera().storeIn(values);
    });
}

} // namespace undine
