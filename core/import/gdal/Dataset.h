#pragma once

#include "core/import/GdalModule.h"

#include <gdal.h>

namespace undine {

/// A file that GDAL has open. GDAL is shown only those files beside it that describe it under its own name.
class Dataset {
public:
    /// Throws Error.
    Dataset(const QString& path, const QStringList& drivers, const QString& variable = {});

    GDALDatasetH get() const { return m_handle.get(); }
    RasterFacts facts() const;
    /// Asked for a mask or an overview, GDAL opens whatever such a file names, so it must not be asked.
    bool namesAnotherFile() const;
    /// Throws Error, with GDAL's last complaint.
    [[noreturn]] void fail() const;

private:
    QString m_path;
    std::unique_ptr<void, void (*)(GDALDatasetH)> m_handle{nullptr, [](GDALDatasetH open) { GDALClose(open); }};
};

/// Before GDAL 3.7 signed bytes are bytes with a mark.
bool holdsSignedBytes(GDALRasterBandH band);

} // namespace undine
