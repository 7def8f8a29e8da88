#include "app/document/LookLibrary.h"

#include "app/document/Library.h"
#include "app/document/UserFolders.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/preset/LookFile.h"

namespace undine {

QString lookFolder()
{
    QString folder = userFolder("looks");
    QDir().mkpath(folder);
    return folder;
}

QStringList libraryLooks()
{
    QStringList paths;
    for (const QFileInfo& file : QDir(lookFolder()).entryInfoList({QString('*') + lookSuffix}, QDir::Files))
        paths << file.filePath();
    return paths;
}

QString lookPathFor(const QString& name)
{
    return QDir(lookFolder()).filePath(fileStemFor(name) + lookSuffix);
}

QString lookThumbnailOf(const QString& lookPath)
{
    return QFileInfo(lookPath).dir().filePath(lookStem(lookPath) + ".png");
}

void addToLooks(const Values& look, const QString& name, const QImage& picture)
{
    if (!picture.isNull())
        saveThumbnail(picture, lookThumbnailOf(lookPathFor(name)));
    saveLook(look, lookPathFor(name));
}

QStringList importLook(Document& document, const QString& path)
{
    const Look look = loadLook(path);
    QString name = lookStem(path);
    if (QFileInfo(path) != QFileInfo(lookPathFor(name))) {
        for (int number = 2; QFileInfo::exists(lookPathFor(name)); ++number)
            name = lookStem(path) + u' ' + QString::number(number);
        addToLooks(look.values, name, QImage(lookThumbnailOf(path)));
    }
    // The copy's images last, where those of a download may not.
    const Values kept = loadLook(lookPathFor(name)).values;
    document.edit(Text::tr("Apply the look %1").arg(name), [&](Preset& preset) { applyLook(kept, preset.values); });
    return look.warnings;
}

} // namespace undine
