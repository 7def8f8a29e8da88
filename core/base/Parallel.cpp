#include "core/base/Parallel.h"

#include <QCoreApplication>
#include <QSemaphore>
#include <QThreadPool>

#include <mutex>

namespace undine {

QThreadPool* workerPool()
{
    static QThreadPool pool;
    static std::once_flag registered;
    std::call_once(registered, [] {
        pool.setStackSize(workerStackBytes);
        qAddPostRoutine([] { pool.waitForDone(); });
    });
    return &pool;
}

void parallelFor(int count, const std::function<void(int)>& work)
{
    std::atomic<int> next = 0;
    std::exception_ptr failure;
    std::once_flag failed;
    const auto drain = [&] {
        try {
            for (int i = next++; i < count; i = next++)
                work(i);
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
    };
    // The caller works too and takes only idle threads, so a call from a pool thread cannot deadlock.
    // The helpers share the semaphore, since a release may still touch it after the caller has woken and left.
    const auto finished = std::make_shared<QSemaphore>();
    const auto help = [&drain, finished] {
        drain();
        finished->release();
    };
    QThreadPool* pool = workerPool();
    int helpers = 0;
    while (helpers + 1 < std::min(count, pool->maxThreadCount()) && pool->tryStart(help))
        ++helpers;
    drain();
    finished->acquire(helpers);
    if (failure)
        std::rethrow_exception(failure);
}

void parallelFor(int count, Progress& progress, const std::function<void(int)>& work)
{
    parallelFor(count, [&, caller = QThread::currentThread()](int i) {
        if (QThread::currentThread() == caller)
            progress.report(static_cast<double>(i) / count);
        work(i);
    });
}

} // namespace undine
