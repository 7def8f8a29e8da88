#pragma once

#include "core/import/GdalModule.h"

namespace undine {

std::unique_ptr<GdalRaster> openGdalRaster(const QString& path, const QStringList& drivers, const QString& variable);

std::optional<CrsFacts> describeCrs(const QString& crs, const glm::dvec2& place);

/// NetCDF-4 is HDF5, whose library follows links to other files by itself. Throws Error for a file that has any.
void refuseOutsideLinks(const QString& path);

} // namespace undine
