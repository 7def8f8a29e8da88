#pragma once

#include <QByteArray>
#include <QString>

namespace undine {

/// Throws Error if the header of a classic NetCDF promises more than the file holds. Its library would allocate
/// whatever a count says, and read what is missing as zeros, which would pass for a sea.
void checkClassicNetcdf(const QByteArray& bytes, const QString& path);

} // namespace undine
