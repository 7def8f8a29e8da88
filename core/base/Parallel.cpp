#include "core/base/Parallel.h"

#include <QSemaphore>
#include <QThreadPool>

#include <atomic>

namespace undine {

void parallelFor(int count, const std::function<void(int)>& work)
{
    std::atomic<int> next = 0;
    const auto drain = [&] {
        for (int i = next++; i < count; i = next++)
            work(i);
    };
    // The caller works too and takes only idle threads, so a call from a pool thread cannot deadlock.
    QSemaphore finished;
    const auto help = [&] {
        drain();
        finished.release();
    };
    QThreadPool* pool = QThreadPool::globalInstance();
    int helpers = 0;
    while (helpers + 1 < std::min(count, pool->maxThreadCount()) && pool->tryStart(help))
        ++helpers;
    drain();
    finished.acquire(helpers);
}

} // namespace undine
