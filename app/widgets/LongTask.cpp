#include "app/widgets/LongTask.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

namespace undine {

bool runLongTask(QWidget* parent, const QString& label, const std::function<void(Progress&)>& work)
{
    Progress progress;
    std::exception_ptr failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work(progress);
        } catch (...) {
            failure = std::current_exception();
        }
    }));
    thread->start();

    constexpr int unnoticed = 150; // milliseconds
    if (!thread->wait(unnoticed)) {
        QProgressDialog dialog(label, Text::tr("Cancel"), 0, 100, parent);
        dialog.setWindowTitle(QCoreApplication::applicationName());
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoReset(false);
        QObject::connect(&dialog, &QProgressDialog::canceled, [&] { progress.cancel(); });
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, [&] {
            if (thread->isFinished() || progress.isCancelled())
                loop.quit();
            else
                dialog.setValue(static_cast<int>(99 * progress.fraction()));
        });
        poll.start(30);
        dialog.show();
        loop.exec();
        poll.stop();
        // A cancelled task stops at its next report. Until then the window draws, and takes no input.
        while (!thread->wait(20))
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    try {
        if (failure)
            std::rethrow_exception(failure);
    } catch (const Cancelled&) {
        return false;
    } catch (const std::bad_alloc&) {
        throw Error(Text::tr("There is not enough memory."));
    }
    return !progress.isCancelled() || progress.fraction() >= 1;
}

} // namespace undine
