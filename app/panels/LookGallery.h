#pragma once

#include "app/document/Document.h"

#include <QFileSystemWatcher>
#include <QListWidget>

namespace undine {

/// The user's looks and then the built-in ones. The viewport shows the one under the mouse, and a click applies it.
class LookGallery : public QListWidget {
    Q_OBJECT

public:
    explicit LookGallery(Document& document);

protected:
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refill();
    void addEntry(const QString& title, const QString& file, const QString& thumbnail);
    void preview(const QListWidgetItem* item);
    void apply(const QListWidgetItem& item);
    void removeCurrent();

    Document& m_document;
    QFileSystemWatcher m_library;
    QString m_hovered;
    bool m_isPreviewing = false;
};

} // namespace undine
