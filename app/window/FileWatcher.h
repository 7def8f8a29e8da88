#pragma once

#include "app/document/Document.h"

#include <QFileSystemWatcher>

namespace undine {

/// Follows the document's file when something else changes it. It reloads as one undo step, and asks first if there are
/// edits. The question waits until the window is the active one.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher(Document& document, QWidget* window);

signals:
    void noticed(const QString& message);

private:
    void watch();
    void check();
    bool isBadMoment() const;

    Document& m_document;
    QWidget* m_window;
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
};

} // namespace undine
