#pragma once

#include "app/document/Document.h"
#include "core/export/ExportTarget.h"

class QMenu;

namespace undine {

/// The File menu's exports.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, QWidget* window);

    void addTo(QMenu& menu);

signals:
    void finished(const QString& summary);

private:
    void chooseFolder(const ExportTarget& target);
    void exportAgain();

    Document& m_document;
    QWidget* m_window;
    QAction* m_again;
    const ExportTarget* m_target = nullptr;
    QString m_folder;
};

} // namespace undine
