#include "app/level/LevelWatcher.h"

#include "core/preset/LevelParams.h"
#include "core/preset/Linking.h"

#include <QApplication>

namespace undine {

LevelWatcher::LevelWatcher(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    // Other programs write in several steps.
    m_settle.setSingleShot(true);
    m_settle.setInterval(150);
    connect(&m_settle, &QTimer::timeout, this, &LevelWatcher::check);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (stampOfFile() != m_stamp)
            m_settle.start();
    });
    connect(&m_job, &LatestJob::failureChanged, this, &LevelWatcher::failureChanged);
    connect(&document, &Document::wasReset, this, [this] { m_path.clear(); });
    connect(&document, &Document::changed, this, &LevelWatcher::followDocument);
}

LevelWatcher::Stamp LevelWatcher::stampOfFile() const
{
    const QFileInfo file(m_path);
    return {file.lastModified(), file.size()};
}

void LevelWatcher::followDocument()
{
    const std::optional<LevelLink>& link = m_document.whole().level;
    const QString path = link ? link->values.text(linking::file) : QString();
    if (path == m_path && (!path.isEmpty() || m_watcher.directories().isEmpty()))
        return;
    m_path = path;
    m_job.cancel();
    m_read.reset();
    m_stamp = stampOfFile();
    watch();
    if (link && !link->loaded && QFileInfo::exists(path)) // perhaps the user has just found it
        reload();
}

// A file that is replaced or deleted drops out of the watch. Its folder tells when it is back.
void LevelWatcher::watch()
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (!m_path.isEmpty())
        m_watcher.addPaths({m_path, QFileInfo(m_path).path()});
}

void LevelWatcher::check()
{
    watch();
    if (stampOfFile() != m_stamp)
        reload();
    else if (m_read)
        apply();
}

void LevelWatcher::reload()
{
    if (m_path.isEmpty())
        return;
    m_stamp = stampOfFile();
    m_read.reset();
    m_job.start([this, path = m_path, previous = m_document.whole().level->loaded](Progress& progress) {
        return [this, level = loadLevel(path, previous.get(), progress)] {
            m_read = level;
            apply();
        };
    });
}

void LevelWatcher::apply()
{
    if (m_document.inGesture() || QApplication::activeModalWidget() || QApplication::activePopupWidget())
        return m_settle.start();
    Preset after = m_document.latest();
    replaceLevel(after, std::exchange(m_read, nullptr));
    if (after == m_document.latest())
        return;
    m_document.reloadLevel(std::move(after));
    emit noticed(tr("Reloaded %1, which changed on disk.").arg(QFileInfo(m_path).fileName()));
    emit reloaded();
}

} // namespace undine
