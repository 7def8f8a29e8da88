#pragma once

#include "app/document/Document.h"

#include <QFileSystemWatcher>
#include <QLockFile>

namespace undine {

/// Tells other runs of Undine that this window has a preset open. An engine's "Edit in Undine" then comes to this
/// window, and opens no second one. They talk through files.
class OpenPresetClaim : public QObject {
    Q_OBJECT

public:
    OpenPresetClaim(const Document& document, QObject* parent);

    /// Asks the window that has the preset to link the level. Returns false if there is no such window.
    static bool passToOwner(const QString& presetPath, const QString& levelPath);

signals:
    void levelSent(const QString& levelPath);

private:
    void claim(const QString& presetPath);
    void takeRequest();

    QString m_stem;
    std::optional<QLockFile> m_lock;
    QFileSystemWatcher m_watcher;
};

} // namespace undine
