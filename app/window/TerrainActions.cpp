#include "app/window/TerrainActions.h"

#include "app/coast/ErodeInView.h"
#include "app/dialogs/ImportDialog.h"
#include "app/dialogs/TemplateDialog.h"
#include "app/tools/ToolParams.h"
#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "app/widgets/SlowEdit.h"
#include "core/erosion/ErosionParams.h"
#include "core/import/Reload.h"
#include "core/import/TerrainFormats.h"
#include "core/sculpt/Refine.h"

#include <QFileDialog>

namespace undine {
namespace {

QString terrainFilter()
{
    return TerrainActions::tr("Terrains (%1);;All files (*)").arg(terrainFilePatterns().join(u' '));
}

} // namespace

TerrainActions::TerrainActions(Workspace& workspace, Viewport& viewport, QWidget* window)
    : QObject(window), m_workspace(workspace), m_viewport(viewport), m_window(window)
{
    Document& document = workspace.document;
    const auto offer = [&](const QString& text, const QString& shortText, const QString& iconName,
                           const QKeySequence& key, auto act) {
        m_actions << makeAction(this, text, iconName, key);
        m_actions.back()->setIconText(shortText);
        connect(m_actions.back(), &QAction::triggered, this, act);
        return m_actions.back();
    };
    offer(tr("&New terrain…"), tr("New"), "island", Qt::CTRL | Qt::Key_T, [this] { newTerrain(); });
    offer(tr("&Import terrain…"), tr("Import"), "import", Qt::CTRL | Qt::Key_I, [this] {
        const QStringList paths =
            QFileDialog::getOpenFileNames(m_window, tr("Import a terrain, or its tiles"), {}, terrainFilter());
        if (!paths.isEmpty())
            importFiles(paths);
    });
    QAction* reload = offer(tr("Re&load from source"), tr("Reload"), "reload", Qt::CTRL | Qt::SHIFT | Qt::Key_I,
                            [this] { reloadSource(); });
    QAction* refine = offer(tr("Re&fine the whole net"), tr("Refine"), "refine", {}, [&document] {
        editWithProgress(document, tr("Refine the net"), [](Preset& preset) { refineWhole(*preset.terrain); });
    });
    QAction* remove = offer(tr("Re&move terrain"), tr("Remove"), "delete", {}, [&document] {
        document.edit(tr("Remove terrain"), [](Preset& preset) { preset.terrain.reset(); });
    });
    const auto follow = [reload, refine, remove, &document] {
        const auto& terrain = document.preset().terrain;
        reload->setEnabled(terrain && terrain->source);
        refine->setEnabled(terrain && terrain->count() != glm::ivec2(maxNetSide));
        remove->setEnabled(terrain.has_value());
    };
    connect(&document, &Document::changed, this, follow);
    connect(&document, &Document::wasReset, this, &TerrainActions::fitBrushToTerrain);
    follow();
    addErosionActions();
}

void TerrainActions::addErosionActions()
{
    Document& document = m_workspace.document;
    QAction* erodeAll = makeAction(this, tr("&Erode the terrain…"), "erode");
    erodeAll->setIconText(tr("Erode all"));
    connect(erodeAll, &QAction::triggered, this, [this, &document] {
        FormDialog dialog(m_window, tr("Erode the terrain"), tr("Erode"),
                          {&erosion::waves, &erosion::rain, &erosion::seed, &erosion::rivers}, nullptr);
        dialog.setMessage(tr("The preset's own waves do the sea's work. Features and masked ground are spared."));
        if (dialog.exec() != QDialog::Accepted)
            return;
        const Values& chosen = dialog.options();
        const ErosionOptions options{chosen.number(erosion::waves), chosen.number(erosion::rain),
                                     static_cast<unsigned>(chosen.integer(erosion::seed))};
        emit noticed(erodeInView(document, options, chosen.integer(erosion::rivers)));
    });
    QAction* rivers = makeAction(this, tr("Make rivers in the largest &valleys"), "river");
    rivers->setIconText(tr("Make rivers"));
    connect(rivers, &QAction::triggered, this, [this, &document] { emit noticed(erodeInView(document, {0, 0}, 3)); });
    m_erosionActions = {erodeAll, rivers};
    const auto follow = [this, &document] {
        for (QAction* action : m_erosionActions)
            action->setEnabled(document.preset().terrain.has_value());
    };
    connect(&document, &Document::changed, this, follow);
    follow();
}

void TerrainActions::newTerrain()
{
    TemplateDialog dialog(m_window, m_workspace.document.preset().seaLevel());
    if (dialog.exec() != QDialog::Accepted)
        return;
    Preset preset = m_workspace.document.preset();
    preset.terrain = dialog.terrain();
    replacePreset(tr("New terrain"), preset);
}

void TerrainActions::importFiles(const QStringList& paths)
{
    Preset preset = m_workspace.document.preset();
    ImportDialog dialog(m_window, paths, preset.seaLevel());
    if (!dialog.read() || dialog.exec() != QDialog::Accepted)
        return;
    reportingErrors(m_window, tr("Cannot import"), [&] {
        if (runLongTask(m_window, tr("Fitting the terrain…"),
                        [&, options = dialog.importOptions()](Progress& progress) {
                            placeTerrain(preset, dialog.heights(), options, progress);
                        }))
            replacePreset(tr("Import terrain"), preset);
    });
}

void TerrainActions::reloadSource()
{
    std::optional<Terrain> terrain = m_workspace.document.preset().terrain;
    if (!terrain || !terrain->source)
        return;
    QStringList& files = terrain->source->files;
    if (const QFileInfo first(files.front()); !first.exists()) {
        files =
            QFileDialog::getOpenFileNames(m_window, tr("Find %1").arg(first.fileName()), first.path(), terrainFilter());
        if (files.isEmpty())
            return;
    }
    reportingErrors(m_window, tr("Cannot reload"), [&] {
        QStringList notes;
        if (!runLongTask(m_window, tr("Reloading the terrain…"),
                         [&](Progress& progress) { notes = reloadFromSource(*terrain, progress); }))
            return;
        editWithProgress(m_workspace.document, tr("Reload terrain"), [&](Preset& preset) { preset.terrain = terrain; });
        emit noticed(notes.back() + u' ' + notes.front());
    });
}

void TerrainActions::replacePreset(const QString& stepName, const Preset& preset)
{
    editWithProgress(m_workspace.document, stepName, [&](Preset& current) { current = preset; });
    m_viewport.setCamera(defaultCamera({}, *m_workspace.document.surface()));
    fitBrushToTerrain();
}

void TerrainActions::fitBrushToTerrain()
{
    const Surface& surface = *m_workspace.document.surface();
    if (!surface.terrain)
        return;
    // A large level often opens on a small part of itself.
    const double inView = defaultCamera(m_workspace.document.preset(), surface).distance() / 6;
    const double onTerrain = glm::length(flat(surface.terrain->mesh().bounds().size())) / 18;
    m_workspace.settings.set(tool::radius,
                             roundSignificant(surface.terrain->relief() ? std::min(inView, onTerrain) : onTerrain, 2));
}

} // namespace undine
