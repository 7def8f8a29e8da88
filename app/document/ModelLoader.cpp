#include "app/document/ModelLoader.h"

#include "core/base/Parallel.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace undine {

void ModelLoader::request(const QString& path)
{
    if (!m_reading.insert(path).second)
        return;
    auto* job = new QFutureWatcher<LoadedModel>(this);
    connect(job, &QFutureWatcherBase::finished, this, [this, job, path] {
        m_reading.erase(path);
        job->deleteLater();
        emit loaded(path, job->result());
    });
    job->setFuture(QtConcurrent::run(workerPool(), loadModelOrCrate, path));
}

} // namespace undine
