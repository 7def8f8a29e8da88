#include "app/widgets/LongTask.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QScopeGuard>
#include <QThread>
#include <QTimer>

#include <future>

namespace undine {

bool runLongTask(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work)
{
    Progress progress;
    std::packaged_task<void()> task([&] { work(progress); });
    std::future<void> job = task.get_future();
    const std::unique_ptr<QThread> thread(QThread::create(std::ref(task)));
    thread->setStackSize(workerStackBytes);
    thread->start();
    const auto joined = qScopeGuard([&thread] { thread->wait(); });
    const auto endsWithin = [&job](int milliseconds) {
        return job.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };

    constexpr int unnoticed = 150; // milliseconds
    if (!endsWithin(unnoticed)) {
        QProgressDialog dialog(label, Text::tr("Cancel"), 0, 100, parent);
        dialog.setWindowTitle(QCoreApplication::applicationName());
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoReset(false);
        QObject::connect(&dialog, &QProgressDialog::canceled, [&] { progress.cancel(); });
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, [&] {
            if (endsWithin(0) || progress.isCancelled())
                loop.quit();
            else
                dialog.setValue(static_cast<int>(99 * progress.fraction()));
        });
        poll.start(30);
        dialog.show();
        loop.exec();
        poll.stop();
        // A cancelled task stops at its next report. Until then the window draws, and takes no input.
        while (!endsWithin(20))
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    try {
        job.get();
    } catch (const Cancelled&) {
        return false;
    } catch (const std::bad_alloc&) {
        throw Error(Text::tr("There is not enough memory."));
    }
    return !progress.isCancelled() || progress.fraction() >= 1;
}

} // namespace undine
