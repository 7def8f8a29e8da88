#pragma once

#include "core/base/Progress.h"

namespace undine {

/// Calls `work(i)` for each i from 0 to count - 1, on all cores, and returns when all are done. If `work` throws, no
/// more calls begin, and the first exception comes out here.
void parallelFor(int count, const std::function<void(int)>& work);
/// The same with reports, which the calling thread makes. Throws Cancelled.
void parallelFor(int count, Progress& progress, const std::function<void(int)>& work);

} // namespace undine
