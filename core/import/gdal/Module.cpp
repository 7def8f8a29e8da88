#include "core/import/gdal/Parts.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <cpl_string.h>
#include <gdal.h>
#include <ogr_srs_api.h>

#include <QCoreApplication>
#include <QFileInfo>

#include <array>

#ifdef UNDINE_LEAK_SANITIZER
#include <sanitizer/lsan_interface.h>
#endif

namespace undine {
namespace {

/// GDAL has no call that frees a file system, so those replaced below, 3 kB in all, stay until exit.
void excuseOwnFileSystems()
{
#ifdef UNDINE_LEAK_SANITIZER
    const __lsan::ScopedDisabler excused;
    CSLDestroy(VSIGetFileSystemsPrefixes()); // which makes them
#endif
}

/// Some systems build drivers as plugins, so they cannot be registered one by one.
void keepOnlyNeededDrivers()
{
    const QStringList needed{"GTiff", "netCDF", "SRTMHGT", "Terragen", "EHdr", "AIG", "GSBG", "GS7BG", "PNG", "JPEG"};
    GDALAllRegister();
    for (int i = GDALGetDriverCount() - 1; i >= 0; --i) {
        GDALDriverH driver = GDALGetDriver(i);
        if (!needed.contains(GDALGetDriverShortName(driver))) {
            GDALDeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
}

/// GDAL takes names such as /vsicurl/http://... for files. Each such prefix is given a file system with nothing in it.
void emptyVirtualFileSystems(CPLStringList& prefixes)
{
    prefixes.Assign(VSIGetFileSystemsPrefixes());
    prefixes.AddString("/vsicurl?"); // the list leaves it out
    VSIFilesystemPluginCallbacksStruct* nothing = VSIAllocFilesystemPluginCallbacksStruct();
    nothing->open = [](void*, const char*, const char*) -> void* { return nullptr; };
    nothing->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
    for (int i = 0; i < prefixes.size(); ++i) {
        if (qstrcmp(prefixes[i], "/vsimem/") != 0) // the drivers' own scratch space
            VSIInstallPluginHandler(prefixes[i], nothing);
    }
    VSIFreeFilesystemPluginCallbacksStruct(nothing);
}

/// Where PROJ comes with Undine, so does its database. A PROJ_LIB that another program has set would not fit it.
void useBundledProjData()
{
    const QByteArray folder = (QCoreApplication::applicationDirPath() + "/" UNDINE_DATA_FOLDER "/proj").toUtf8();
    const std::array<const char*, 2> folders{folder.constData(), nullptr};
    if (QFileInfo::exists(folder + "/proj.db"))
        OSRSetPROJSearchPaths(folders.data());
}

CPLHTTPResult* refuseFetch(const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

class ConfinedGdal : public GdalModule {
public:
    ConfinedGdal()
    {
        CPLSetErrorHandler([](CPLErr, CPLErrorNum, const char*) {}); // the last error is asked for where it matters
        excuseOwnFileSystems();
        keepOnlyNeededDrivers();
        emptyVirtualFileSystems(m_prefixes);
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        useBundledProjData();
        OSRSetPROJEnableNetwork(FALSE);
        CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");         // or GeoTIFF 1.0 loses its vertical system
        CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "YES"); // or a JPEG that is cut short ends in grey
        GDALSetCacheMax64(256 << 20);                               // the default is a twentieth of all memory
    }

    QString version() const override { return GDALVersionInfo("RELEASE_NAME"); }
    bool hasDriver(const char* name) const override { return GDALGetDriverByName(name) != nullptr; }
    std::unique_ptr<GdalRaster> open(const QString& path, const QStringList& drivers,
                                     const QString& variable) const override
    {
        return openGdalRaster(path, drivers, variable);
    }
    std::optional<CrsFacts> describe(const QString& crs, const glm::dvec2& place) const override
    {
        return describeCrs(crs, place);
    }

private:
    CPLStringList m_prefixes; ///< GDAL keeps pointers to them.
};

} // namespace

extern "C" Q_DECL_EXPORT const GdalModule* undineGdalModule()
{
    static const ConfinedGdal gdal; // GDAL's settings belong to the process
    return &gdal;
}

} // namespace undine
