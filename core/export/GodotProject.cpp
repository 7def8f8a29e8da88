#include "core/export/GodotProject.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/preset/Preset.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace undine {
namespace {

constexpr const char* godotProjectFile = "project.godot";
/// Godot imports nothing from it; see `capture`.
constexpr const char* captureFolder = "undine";

void copyCaptureScripts(const QDir& folder)
{
    const QDir addon(":/runtimes/godot/addons/undine");
    folder.mkdir("editor");
    QStringList names{"capture.gd"};
    for (const QString& name : QDir(addon.filePath("editor")).entryList(QDir::Files))
        names << "editor/" + name;
    for (const QString& name : names)
        writeFileAtomically(folder.filePath(name), readResource(addon.filePath(name)).toUtf8());
}

} // namespace

GodotProject::GodotProject(const QString& scenePath) : m_root(QFileInfo(scenePath).absoluteDir())
{
    while (!m_root.exists(godotProjectFile)) {
        if (m_root.isRoot() || !m_root.cdUp())
            throw Error(scenePath, Text::tr("it is in no Godot project: no folder above it has a project.godot"));
    }
    m_scene = m_root.relativeFilePath(QFileInfo(scenePath).absoluteFilePath());
}

QString GodotProject::levelPath() const
{
    const QString stem = m_scene.left(m_scene.lastIndexOf(u'.')).replace(u'/', u'.');
    return m_root.absoluteFilePath(QString("%1/%2.level.glb").arg(captureFolder, stem));
}

QString GodotProject::presetPath() const
{
    return levelPath().chopped(qstrlen(".level.glb")) + presetSuffix;
}

QString GodotProject::run(const QStringList& command, Progress& progress) const
{
    QProcess process;
    process.setWorkingDirectory(folder());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(command.front(), command.mid(1));
    if (!process.waitForStarted())
        throw Error(command.front(), Text::tr("cannot be started: %1").arg(process.errorString()));
    // Godot reports no progress, so the bar only shows that time passes.
    constexpr int pollMilliseconds = 100;
    for (double polls = 0; !process.waitForFinished(pollMilliseconds) && process.state() != QProcess::NotRunning;) {
        if (progress.isCancelled()) {
            process.kill();
            process.waitForFinished();
        }
        ++polls;
        progress.report(polls / (polls + 50));
    }
    return QString::fromUtf8(process.readAll());
}

void GodotProject::capture(const QStringList& godot, Progress& progress) const
{
    const QDir captures(m_root.filePath(captureFolder));
    m_root.mkdir(captureFolder);
    writeFileAtomically(captures.filePath(".gdignore"), {});
    const bool isImported = m_root.exists(".godot/imported");
    Progress importing = progress.part(0, 0.7);
    if (!isImported)
        run(godot + QStringList{"--headless", "--import"}, importing);

    // The add-on is installed only once there is a level, so a failure leaves the project's scripts as they were.
    const QTemporaryDir scripts(captures.filePath("capture-XXXXXX"));
    copyCaptureScripts(scripts.path());
    const QString written = scripts.filePath("level.glb");
    Progress capturing = progress.part(isImported ? 0 : 0.7, 1);
    const QString printed =
        run(godot + QStringList{"--headless", "-s", "res://" + m_root.relativeFilePath(scripts.filePath("capture.gd")),
                                "--", "res://" + m_scene, m_root.relativeFilePath(written)},
            capturing);
    if (!QFileInfo::exists(written)) {
        const QStringList lines = printed.trimmed().split(u'\n');
        const QStringList own = lines.filter(QRegularExpression("^undine: "));
        throw Error(m_root.filePath(m_scene),
                    Text::tr("Godot could not capture it. Undine needs Godot 4.4 or later.\n\n%1")
                        .arg((own.isEmpty() ? lines : own).join(u'\n').right(600)));
    }
    QFile::remove(levelPath());
    if (QFile file(written); !file.rename(levelPath()))
        throw Error(levelPath(), cannotReplace(file.errorString()));
}

void GodotProject::enablePlugin() const
{
    const QString path = m_root.filePath(godotProjectFile);
    QString settings = QString::fromUtf8(readFile(path, 64 * mebibyte));
    const QString plugin = R"("res://addons/undine/plugin.cfg")";
    if (settings.contains(plugin))
        return;
    const QRegularExpressionMatch list =
        QRegularExpression(R"(\[editor_plugins\]\s+enabled=PackedStringArray\((\s*\))?)").match(settings);
    if (!list.hasMatch())
        settings += QString("\n[editor_plugins]\n\nenabled=PackedStringArray(%1)\n").arg(plugin);
    else if (list.hasCaptured(1))
        settings.insert(list.capturedStart(1), plugin);
    else
        settings.insert(list.capturedEnd(), plugin + ", ");
    writeFileAtomically(path, settings.toUtf8());
}

void introduceToGodot(const QString& folder)
{
    // That folder is this machine's own, and is kept out of version control.
    QFile note(QDir(folder).filePath(".godot/undine_program.txt"));
    if (note.open(QIODevice::WriteOnly))
        note.write(QCoreApplication::applicationFilePath().toUtf8());
}

} // namespace undine
