#include "app/level/GodotStarter.h"

#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "app/window/FileActions.h"
#include "core/export/ExportTarget.h"
#include "core/export/GodotProject.h"
#include "core/export/Template.h"
#include "core/level/LevelFile.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/ExportParams.h"
#include "core/preset/Linking.h"
#include "core/preset/SceneParams.h"

#include <QFileDialog>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>

namespace undine {
namespace {

constexpr const char* godotProgramKey = "godotProgram";

/// One that an earlier start has left is kept, with its look.
Preset presetForScene(const GodotProject& project, const QString& name, Progress& progress)
{
    if (QFileInfo::exists(project.presetPath()))
        return loadPreset(project.presetPath(), progress).preset;
    Preset preset = newPreset();
    preset.values.set(scene::name, name);
    preset.values.set(exporting::folder, project.folder());
    preset.values.set(exporting::onSave, true);
    return preset;
}

} // namespace

GodotStarter::GodotStarter(Document& document, FileActions& files, QWidget* window)
    : QObject(window), m_document(document), m_files(files), m_window(window),
      m_action(makeAction(this, tr("New from a &Godot project…"), "link"))
{
    connect(m_action, &QAction::triggered, this, &GodotStarter::start);
}

QStringList GodotStarter::findGodot()
{
    if (qEnvironmentVariableIsSet("UNDINE_GODOT"))
        return QProcess::splitCommand(qEnvironmentVariable("UNDINE_GODOT"));
    for (const QString& name : {QSettings().value(godotProgramKey).toString(), QString("godot"), QString("godot4")}) {
        if (const QString found = QStandardPaths::findExecutable(name); !name.isEmpty() && !found.isEmpty())
            return {found};
    }
    QString chosen = QFileDialog::getOpenFileName(m_window, tr("Find Godot's editor"), QDir::homePath());
    if (chosen.isEmpty())
        return {};
    if (QFileInfo(chosen).isBundle())
        chosen += "/Contents/MacOS/Godot";
    QSettings().setValue(godotProgramKey, chosen);
    return {chosen};
}

void GodotStarter::start()
{
    if (!m_files.mayDiscard())
        return;
    const QString scene = QFileDialog::getOpenFileName(m_window, tr("Choose the scene that gets the water"), {},
                                                       tr("Godot scenes (*.tscn *.scn)"));
    if (scene.isEmpty())
        return;
    reportingErrors(m_window, tr("Cannot start from this scene"), [&] {
        const GodotProject project(scene);
        const QStringList godot = findGodot();
        try {
            if (!godot.isEmpty())
                startFrom(project, QFileInfo(scene).completeBaseName(), godot);
        } catch (const Error&) {
            QSettings().remove(godotProgramKey); // it may be the wrong program, so the next try asks again
            throw;
        }
    });
}

void GodotStarter::startFrom(const GodotProject& project, const QString& name, const QStringList& godot)
{
    LoadedPreset loaded;
    SurfacePtr surface;
    QStringList notes;
    const auto work = [&](Progress& progress) {
        Progress capturing = progress.part(0, 0.45);
        project.capture(godot, capturing);
        Progress reading = progress.part(0.45, 0.55);
        Preset& preset = loaded.preset = presetForScene(project, name, reading);
        notes = linkLevel(preset, project.levelPath(), loadLevel(project.levelPath(), nullptr, reading));
        surface = compile(preset, {}, progress.part(0.55, 0.85));
        notes << surface->levelBed->inventionNote();

        const ExportTarget& target = *findExportTarget("godot");
        QStringList shownLater;
        Progress building = progress.part(0.85, 1);
        const ExportFiles files = target.compileAndBuild(preset, surface, building, shownLater);
        progress.report(1);
        loaded.digest = savePreset(preset, project.presetPath());
        target.write(files, preset, project.folder(), project.presetPath());
        project.enablePlugin();
    };
    if (!runLongTask(m_window, tr("Capturing the scene…"), work))
        return;
    m_document.reset(loaded, project.presetPath(), surface);
    notes.removeAll({});
    const QString id = identifierFor(loaded.preset.values.text(scene::name));
    notes << tr("In Godot, drag addons/undine/presets/%1/water.tscn into the scene, and hide any old water. "
                "From now on, saving here updates the game, and saving the scene updates the level here.")
                 .arg(id);
    showMessage(m_window, QMessageBox::Information, tr("The water is in your project"), notes.join("\n\n"));
}

} // namespace undine
