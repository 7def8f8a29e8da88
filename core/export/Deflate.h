#pragma once

#include "core/base/Progress.h"

#include <QByteArray>

namespace undine {

/// A zlib stream, which is kept in the disk cache. Level 0 only stores. A large one is compressed on all cores.
QByteArray cachedZlibStream(const QByteArray& bytes, int level, Progress& progress);

} // namespace undine
