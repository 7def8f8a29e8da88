#include "core/import/GdalModule.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>

namespace undine {

const GdalModule* loadGdal(QString* problem)
{
    // The build tree is laid out as an installation is. A QLibrary leaves its code loaded.
    QLibrary library(QDir::cleanPath(QCoreApplication::applicationDirPath() + "/" UNDINE_GDAL_MODULE));
    library.setLoadHints(QLibrary::PreventUnloadHint);
    const auto entry = reinterpret_cast<const GdalModule* (*)()>(library.resolve("undineGdalModule"));
    if (!entry && problem)
        *problem = library.errorString();
    return entry ? entry() : nullptr;
}

} // namespace undine
