#include "app/level/OpenPresetClaim.h"

#include "core/base/Files.h"
#include "core/base/UserFolder.h"

namespace undine {
namespace {

QString claimFolder()
{
    return userFolder("open");
}

/// Empty for a preset that has no file.
QString claimStemFor(const QString& presetPath)
{
    const QString canonical = QFileInfo(presetPath).canonicalFilePath();
    return canonical.isEmpty() ? QString() : claimFolder() + u'/' + digestOf(canonical.toUtf8()).left(32);
}

bool tryClaim(QLockFile& lock)
{
    lock.setStaleLockTime(0); // only a process that has ended leaves a stale one
    return lock.tryLock(0);
}

} // namespace

OpenPresetClaim::OpenPresetClaim(const Document& document, QObject* parent) : QObject(parent)
{
    connect(&document, &Document::fileStateChanged, this, [this, &document] { claim(document.path()); });
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, &OpenPresetClaim::takeRequest);
}

bool OpenPresetClaim::passToOwner(const QString& presetPath, const QString& levelPath)
{
    const QString stem = claimStemFor(presetPath);
    if (stem.isEmpty())
        return false;
    QLockFile lock(stem + ".lock");
    if (tryClaim(lock) || lock.error() != QLockFile::LockFailedError)
        return false;
    writeFileAtomically(stem + ".request", QFileInfo(levelPath).absoluteFilePath().toUtf8());
    return true;
}

void OpenPresetClaim::claim(const QString& presetPath)
{
    const QString stem = claimStemFor(presetPath);
    if (std::exchange(m_stem, stem) == stem && m_lock)
        return;
    m_lock.reset();
    if (stem.isEmpty() || !QDir().mkpath(claimFolder()))
        return;
    if (!tryClaim(m_lock.emplace(stem + ".lock")))
        return m_lock.reset();
    QFile::remove(stem + ".request"); // left for a window that has crashed
    m_watcher.addPath(claimFolder());
}

void OpenPresetClaim::takeRequest()
{
    QFile request(m_stem + ".request");
    if (!m_lock || !request.open(QIODevice::ReadOnly))
        return;
    const QString levelPath = QString::fromUtf8(request.readAll());
    request.remove();
    emit levelSent(levelPath);
}

} // namespace undine
