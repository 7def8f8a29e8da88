#pragma once

#include "core/formats/FloatImage.h"

namespace undine {

/// Ward's RGBE format, flat or run-length coded. Throws Error.
FloatImage decodeRadianceHdr(const QByteArray& bytes, const QString& path);

} // namespace undine
