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
    void chosen(const QString& file);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void refill();
    void addEntry(const QString& title, const QString& file, const QString& thumbnail);
    QString currentLibraryFile() const;
    void removeCurrent();

    QFileSystemWatcher m_library;
};

} // namespace undine
