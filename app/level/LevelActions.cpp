#include "app/level/LevelActions.h"

#include "app/tools/ToolParams.h"
#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Linking.h"

#include <QFileDialog>

namespace undine {

LevelActions::LevelActions(Workspace& workspace, Viewport& viewport, QWidget* window)
    : QObject(window), m_workspace(workspace), m_viewport(viewport), m_window(window),
      m_watcher(new LevelWatcher(workspace.document, this))
{
    Document& document = workspace.document;
    const auto offer = [&](const QString& text, const QString& shortText, const QString& iconName, auto act) {
        m_actions << makeAction(this, text, iconName);
        m_actions.back()->setIconText(shortText);
        m_actions.back()->setToolTip(withoutMnemonic(text));
        connect(m_actions.back(), &QAction::triggered, this, act);
        return m_actions.back();
    };
    offer(tr("&Link a level…"), tr("Link"), "link", [this] { choose(); });
    QAction* reload = offer(tr("&Reload the level"), tr("Reload"), "reload", [this] { m_watcher->reload(); });
    QAction* seabed = offer(tr("Add a &seabed to sculpt"), tr("Seabed"), "net", [this] { addSeabed(); });
    QAction* unlink = offer(tr("&Unlink the level"), tr("Unlink"), "delete", [&document] {
        document.editWhole(tr("Unlink the level"), [](Preset& preset) { preset.level.reset(); });
    });
    const auto follow = [reload, seabed, unlink, &document] {
        const Preset& preset = document.preset();
        reload->setEnabled(preset.level && !preset.level->values.isDefault(linking::file));
        seabed->setEnabled(document.surface()->levelBed && !preset.terrain);
        unlink->setEnabled(preset.level.has_value());
    };
    connect(&document, &Document::changed, this, follow);
    connect(&document, &Document::bedChanged, this, follow);
    connect(m_watcher, &LevelWatcher::noticed, this, &LevelActions::noticed);
    connect(m_watcher, &LevelWatcher::reloaded, this, &LevelActions::reloaded);
    follow();
}

void LevelActions::choose()
{
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Link a level"), QFileInfo(m_workspace.document.path()).path(),
                                     tr("Scenes (%1);;All files (*)").arg(levelFilePatterns));
    if (!path.isEmpty())
        link(path);
}

void LevelActions::link(const QString& path, Viewpoint viewpoint)
{
    Document& document = m_workspace.document;
    Preset preset = document.latest();
    const LevelPtr previous = preset.level ? preset.level->loaded : nullptr;
    const bool isSameFile = preset.level && QFileInfo(preset.level->values.text(linking::file)) == QFileInfo(path);
    QStringList notes;
    SurfacePtr draft;
    const auto read = [&, shown = document.surface()](Progress& progress) {
        Progress reading = progress.part(0, 0.7);
        notes = linkLevel(preset, path, loadLevel(path, previous.get(), reading));
        draft = compileDraft(preset, shown, progress.part(0.7, 1));
    };
    bool isRead = false;
    reportingErrors(m_window, tr("Cannot link the level"),
                    [&] { isRead = runLongTask(m_window, tr("Reading the level…"), read); });
    if (!isRead)
        return;

    const std::optional<Camera> captured = viewpoint == Viewpoint::CapturedCamera
                                               ? capturedCamera(*preset.level->loaded, preset.seaLevel())
                                               : std::nullopt;
    const bool isNew = preset != document.latest();
    if (isSameFile)
        document.reloadLevel(std::move(preset));
    else
        document.replace(tr("Link a level"), std::move(preset), draft->terrain);
    document.takeBed(draft->levelBed);
    m_viewport.setCamera(captured.value_or(defaultCamera({}, *document.surface())));
    emit noticed(notes.join(u' '));
    emit linked();
    if (isSameFile && isNew)
        emit reloaded();
}

void LevelActions::addSeabed()
{
    const Terrain terrain = m_workspace.document.surface()->levelBed->blankTerrain();
    m_workspace.document.editWhole(tr("Add a seabed"), [&](Preset& preset) { preset.terrain = terrain; });
    const Box bounds = m_workspace.document.surface()->terrain->mesh().bounds();
    m_workspace.settings.set(tool::radius, roundSignificant(glm::length(bounds.size()) / 25, 2));
}

} // namespace undine
