// Debian's Qt is not built with TSan, which therefore cannot see that Qt's pool, semaphores and futures put work in
// order. The linker's --wrap sends our calls to them through here, which tells it. Nothing else is made to look safe.
#include <QFutureWatcher>
#include <QSemaphore>
#include <QThreadPool>

#if defined(__linux__) && __has_include(<sanitizer/tsan_interface.h>)
#include <sanitizer/tsan_interface.h>

#define WRAPPED(Result, name, symbol, ...)                                                                             \
    Result real##name(__VA_ARGS__) asm("__real_" symbol);                                                              \
    Result wrap##name(__VA_ARGS__) asm("__wrap_" symbol);                                                              \
    Result wrap##name(__VA_ARGS__)

namespace {

char anyFuture = 0;

class Handover : public QRunnable {
public:
    explicit Handover(std::function<void()> work) : m_work(std::move(work)) { __tsan_release(this); }
    void run() override
    {
        __tsan_acquire(this);
        m_work();
    }

private:
    std::function<void()> m_work;
};

} // namespace

WRAPPED(bool, TryStart, "_ZN11QThreadPool8tryStartESt8functionIFvvEE", QThreadPool* pool, std::function<void()> work)
{
    auto* task = new Handover(std::move(work));
    const bool started = pool->tryStart(task);
    if (!started)
        delete task;
    return started;
}

WRAPPED(void, Start, "_ZN11QThreadPool5startEP9QRunnablei", QThreadPool* pool, QRunnable* task, int priority)
{
    realStart(pool, new Handover([task] { std::unique_ptr<QRunnable>(task)->run(); }), priority);
}

WRAPPED(void, Release, "_ZN10QSemaphore7releaseEi", QSemaphore* semaphore, int count)
{
    __tsan_release(semaphore);
    realRelease(semaphore, count);
}

WRAPPED(void, Acquire, "_ZN10QSemaphore7acquireEi", QSemaphore* semaphore, int count)
{
    realAcquire(semaphore, count);
    __tsan_acquire(semaphore);
}

WRAPPED(void, Finish, "_ZN20QFutureInterfaceBase14reportFinishedEv", QFutureInterfaceBase* future)
{
    __tsan_release(&anyFuture);
    realFinish(future);
}

WRAPPED(void, WaitForResult, "_ZN20QFutureInterfaceBase13waitForResultEi", QFutureInterfaceBase* future, int)
{
    future->waitForFinished();
    __tsan_acquire(&anyFuture);
}

WRAPPED(void, WaitForEnd, "_ZN18QFutureWatcherBase15waitForFinishedEv", QFutureWatcherBase* watcher)
{
    realWaitForEnd(watcher);
    __tsan_acquire(&anyFuture);
}

// The last holder of a future frees its result.
WRAPPED(bool, LetGo, "_ZNK20QFutureInterfaceBase6derefTEv", const QFutureInterfaceBase* future)
{
    __tsan_release(&future->mutex());
    const bool held = realLetGo(future);
    if (!held)
        __tsan_acquire(&future->mutex());
    return held;
}

// Clang 14's own clone() fails an assertion when QProcess calls it, so this one goes straight to the C library.
int libraryClone(int (*run)(void*), void* stack, int flags, void* argument, int* handle) asm("__clone");
int plainClone(int (*run)(void*), void* stack, int flags, void* argument, int* handle) asm("clone");
int plainClone(int (*run)(void*), void* stack, int flags, void* argument, int* handle)
{
    return libraryClone(run, stack, flags, argument, handle);
}
#endif
