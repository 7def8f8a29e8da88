#include "core/export/ExportFiles.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/param/JsonText.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace undine {
namespace {

constexpr const char* manifestName = ".undine-export.json";

/// Files that only make a demo of the export. A game's own files of these names are left in their place.
bool isScaffolding(const QString& name)
{
    return QStringList{"README.md", "project.godot", "index.html", "package.json"}.contains(name);
}

/// Whether a file is a Godot, three.js or Unity preset's from before those had a lighting, and will have the scene's.
bool gainsSceneLighting(const QString& path, const QByteArray& bytes)
{
    const bool isPreset = path.endsWith("/water.tscn") || path.endsWith("_water.js") || path.endsWith("/Water.shader");
    return isPreset &&
           (bytes.contains("\nlighting = 1") || bytes.contains("lighting: 'scene'") ||
            bytes.contains(R"(Lighting" = "scene")")) &&
           QFileInfo::exists(path) && !readFile(path, 64 * mebibyte).toLower().contains("lighting");
}

QString digestOfFile(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? QString(hash.result().toHex()) : QString();
}

/// Renames that are undone, last first, unless they are kept.
class Renames {
public:
    Renames() = default;
    Q_DISABLE_COPY_MOVE(Renames)
    ~Renames()
    {
        for (auto done = m_done.rbegin(); done != m_done.rend(); ++done)
            QFile::rename(done->second, done->first);
    }

    void rename(const QString& from, const QString& to, const QString& blamed)
    {
        QFile file(from);
        if (!QDir().mkpath(QFileInfo(to).path()))
            throw Error(blamed, Text::tr("cannot be written; check the permissions of its folder"));
        if (!retryWhileHeld([&] { return file.rename(to); }))
            throw Error(blamed, cannotReplace(file.errorString()));
        m_done.emplace_back(from, to);
    }
    void keep() { m_done.clear(); }

private:
    std::vector<std::pair<QString, QString>> m_done;
};

QString freeBackupPath(const QString& path)
{
    QString backup = path + ".edited";
    for (int number = 2; QFileInfo::exists(backup); ++number)
        backup = path + ".edited" + QString::number(number);
    return backup;
}

/// Undine's own, unedited files that are no longer made, in the folders that are named after the preset.
QStringList leftoversOf(const QJsonObject& manifest, const ExportFiles& files, const QDir& root)
{
    QSet<QString> ownFolders;
    for (const auto& [name, bytes] : files) {
        if (const QString folder = name.section(u'/', 0, -2); folder.endsWith("_water"))
            ownFolders << folder;
    }
    QStringList names = manifest.keys();
    names.removeIf([&](const QString& name) {
        return files.contains(name) || !ownFolders.contains(name.section(u'/', 0, -2)) ||
               manifest[name] != digestOfFile(root.filePath(name));
    });
    return names;
}

} // namespace

QString ExportReport::summary(const QString& folder) const
{
    return Text::tr("Exported to %1: %2 files written, %3 unchanged")
        .arg(folder, QString::number(written), QString::number(unchanged));
}

ExportReport writeExport(const ExportFiles& files, const QString& folder)
{
    refuseDevices(folder);
    const QDir root(folder);
    if (!QDir().mkpath(folder))
        throw Error(folder, Text::tr("cannot be made as a folder"));
    const QString manifestPath = root.filePath(manifestName);
    const QJsonObject before =
        QFileInfo::exists(manifestPath)
            ? parseJson(decodeText(readFile(manifestPath, 16 * mebibyte)), manifestPath).toObject()
            : QJsonObject();

    ExportReport report;
    QJsonObject manifest = before;
    ExportFiles changed;
    QStringList edited;
    for (const auto& [name, bytes] : files) {
        const QString path = root.filePath(name);
        const QString found = digestOfFile(path);
        const QString wanted = digestOf(bytes);
        const bool isUsers = QFileInfo::exists(path) && found != before[name].toString();
        if (found != wanted && isUsers && (isScaffolding(name) || before[name] == wanted)) {
            if (before.contains(name) && !isScaffolding(name))
                report.notes << Text::tr("%1 keeps your edits; delete it to get Undine's again").arg(path);
            ++report.unchanged;
            continue;
        }
        manifest[name] = wanted;
        if (found == wanted) {
            ++report.unchanged;
            continue;
        }
        if (QFileInfo::exists(path) && !before.contains(name))
            throw Error(
                path,
                Text::tr(
                    "Undine did not write this file and will not replace it; move it, or export to another folder"));
        if (isUsers)
            edited << name;
        if (gainsSceneLighting(path, bytes))
            report.notes << Text::tr("%1 now takes its light and sky from the game's scene; export with the preset's "
                                     "lighting to keep its earlier look")
                                .arg(path);
        changed[name] = bytes;
        ++report.written;
    }
    const QStringList leftovers = leftoversOf(before, files, root);
    for (const QString& name : leftovers)
        manifest.remove(name);
    if (manifest != before)
        changed[manifestName] = QJsonDocument(manifest).toJson();
    if (changed.empty())
        return report;

    // All is written beside the export first, so that a full disk stops it before any file has been replaced.
    const QTemporaryDir staging(root.filePath(".undine-staging-XXXXXX"));
    if (!staging.isValid())
        throw Error(folder, Text::tr("cannot be written: %1").arg(staging.errorString()));
    const auto staged = [&](const QString& name) { return staging.filePath(digestOf(name.toUtf8())); };
    for (const auto& [name, bytes] : changed) {
        QFile file(staged(name));
        writeWhole(file, bytes, root.filePath(name));
    }
    Renames renames;
    for (const auto& [name, bytes] : changed) {
        const QString path = root.filePath(name);
        if (edited.contains(name)) {
            const QString backup = freeBackupPath(path);
            renames.rename(path, backup, path);
            report.notes << Text::tr("%1 was edited since the last export; that version is now %2").arg(path, backup);
        } else if (QFileInfo::exists(path)) {
            renames.rename(path, staged(name) + ".old", path);
        }
        renames.rename(staged(name), path, path);
    }
    for (const QString& name : leftovers)
        renames.rename(root.filePath(name), staged(name), root.filePath(name));
    renames.keep();
    return report;
}

} // namespace undine
