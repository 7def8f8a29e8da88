#pragma once

#include <QFileSystemWatcher>
#include <QListWidget>

namespace undine {

// What the galleries of presets and of looks share.
void layOutThumbnails(QListWidget& list, int width);
/// The file is the item's Qt::UserRole.
void addThumbnail(QListWidget& list, const QPixmap& picture, const QString& title, const QString& file);
/// "Open ocean" for "open-ocean".
QString builtinTitleOf(const QString& name);
void removeAfterAsking(QWidget* parent, const QString& title, const QString& path, const QString& name,
                       const QString& thumbnail);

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
