#pragma once

#include <functional>

namespace undine {

/// Calls `work(i)` for each i from 0 to count - 1, on all cores, and returns when all are done. `work` must not throw.
void parallelFor(int count, const std::function<void(int)>& work);

} // namespace undine
