#pragma once

#include <QFileSystemWatcher>
#include <QListWidget>

namespace undine {

/// The user's library and then the built-in presets, as thumbnails.
class Gallery : public QListWidget {
    Q_OBJECT

public:
    explicit Gallery(int thumbnailWidth);

signals:
    /// A built-in preset's name, or a file of the library.
    void chosen(const QString& nameOrPath);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void refill();
    void addEntry(const QString& title, const QString& nameOrPath, const QString& thumbnail);
    QString currentLibraryFile() const;
    void removeCurrent();

    QFileSystemWatcher m_library;
};

} // namespace undine
