#pragma once

#include "app/document/Document.h"

#include <QFileSystemWatcher>

namespace undine {

/// Reads the linked level again when its file changes: in the background, and as one undo step. A file that cannot be
/// read leaves the level as it was.
class LevelWatcher : public QObject {
    Q_OBJECT

public:
    LevelWatcher(Document& document, QObject* parent);

    /// Also for a file that seems unchanged, since its textures may be in other files.
    void reload();
    bool isBusy() const { return m_job.isBusy() || m_settle.isActive() || m_read; }
    /// Why the last reading failed, or nothing.
    const QString& failure() const { return m_job.failure(); }

signals:
    void reloaded();
    void noticed(const QString& message);
    void failureChanged();

private:
    /// Tells one version of a file from the next.
    using Stamp = std::pair<QDateTime, qint64>;

    Stamp stampOfFile() const;
    void followDocument();
    void watch();
    void check();
    void apply();

    Document& m_document;
    QString m_path;
    Stamp m_stamp;
    LevelPtr m_read; ///< It waits here for a gesture or a dialog to end.
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
    LatestJob m_job;
};

} // namespace undine
