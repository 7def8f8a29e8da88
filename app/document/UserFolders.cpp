#include "app/document/UserFolders.h"

#include <QDir>
#include <QSettings>

namespace undine {
namespace {

QString chosenHome()
{
    const QString home = qEnvironmentVariable("UNDINE_HOME");
    return home.isEmpty() ? home : QDir(home).absolutePath();
}

} // namespace

void placeSettings()
{
    if (chosenHome().isEmpty())
        return;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, chosenHome());
}

QString userFolder(const QString& name, QStandardPaths::StandardLocation location)
{
    return (chosenHome().isEmpty() ? QStandardPaths::writableLocation(location) : chosenHome()) + u'/' + name;
}

} // namespace undine
