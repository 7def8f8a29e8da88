#include "app/document/Library.h"

#include "core/base/Files.h"

#include "app/document/UserFolders.h"
#include "core/formats/Png.h"
#include "core/preset/ExportParams.h"
#include "core/preset/PresetFile.h"
#include "core/preset/SceneParams.h"

namespace undine {

QString libraryFolder()
{
    QString folder = userFolder("library");
    QDir().mkpath(folder);
    return folder;
}

QStringList libraryPresets()
{
    QStringList paths;
    for (const QFileInfo& file : QDir(libraryFolder()).entryInfoList({QString('*') + presetSuffix}, QDir::Files))
        paths << file.filePath();
    return paths;
}

QString libraryPathFor(const QString& name)
{
    return QDir(libraryFolder()).filePath(fileStemFor(name) + presetSuffix);
}

QString thumbnailPathOf(const QString& presetPath)
{
    return QFileInfo(presetPath).dir().filePath(presetStem(presetPath) + ".png");
}

void saveThumbnail(const QImage& picture, const QString& path)
{
    QRect middle(0, 0, 208, 117);
    const QImage shrunk = picture.scaled(middle.size(), Qt::KeepAspectRatioByExpanding, Qt::SmoothTransformation);
    middle.moveCenter(shrunk.rect().center());
    writeFileAtomically(path, encodePng(shrunk.copy(middle)));
}

void addToLibrary(Preset preset, const QImage& picture)
{
    // Whatever is made from it later should not export over this game.
    preset.values.set(exporting::folder, QString());
    preset.values.set(exporting::onSave, false);
    const QString path = libraryPathFor(preset.values.text(scene::name));
    saveThumbnail(picture, thumbnailPathOf(path));
    savePreset(preset, path);
}

bool removeFromLibrary(const QString& path, const QString& thumbnail, Removal removal)
{
    const bool gone = removal == Removal::ToTrash ? QFile::moveToTrash(path) : QFile::remove(path);
    if (gone)
        QFile::remove(thumbnail);
    return gone;
}

} // namespace undine
