#pragma once

#include "core/base/Progress.h"

#include <QByteArray>

namespace undine {

/// A zlib stream, compressed on all cores and kept in the disk cache. Level 0 only stores.
QByteArray cachedZlibStream(const QByteArray& bytes, int level, Progress& progress);

} // namespace undine
