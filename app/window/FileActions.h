#pragma once

#include "app/document/Document.h"

class QMenu;

namespace undine {

/// New, Open, Save and the recent files, with their questions and their errors.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, QWidget* window);

    void addTo(QMenu& menu) const;
    QAction* newAction() const { return m_new; }
    QAction* openAction() const { return m_open; }
    QAction* saveAction() const { return m_save; }
    QAction* saveAsAction() const { return m_saveAs; }
    QMenu* recentMenu() const { return m_recent; }

    void openFile(const QString& path);
    /// Opens a built-in preset or one of the library's as untitled work.
    void openCopy(const QString& file);
    /// Offers to save a modified document. False means that the user wants to go on with it.
    bool mayDiscard();

private:
    void open(const QString& file, const QString& documentPath);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    bool isChangedOnDisk() const;
    void rememberPath();
    void fillRecentMenu();
    QString startFolder() const;

    Document& m_document;
    QWidget* m_window;
    QAction* m_new;
    QAction* m_open;
    QAction* m_save;
    QAction* m_saveAs;
    QMenu* m_recent;
    QString m_remembered;
};

} // namespace undine
