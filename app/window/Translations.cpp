#include "app/window/Translations.h"

#include "app/document/UserFolders.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace undine {
namespace {

bool installCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(QLocale(), name, "_", folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

void installTranslations()
{
    // Qt's own buttons follow only if Undine's texts do, or one dialog would mix two languages.
    if (installCatalogue("undine", userFolder("translations")) ||
        installCatalogue("undine", QCoreApplication::applicationDirPath() + "/" UNDINE_DATA_FOLDER "/translations"))
        installCatalogue("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

} // namespace undine
