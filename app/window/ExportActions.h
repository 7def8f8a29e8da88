#pragma once

#include "app/document/Document.h"

class QMenu;

namespace undine {

/// Export and Export again. The choices are kept in the preset.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, QWidget* window);

    void addTo(QMenu& menu);

signals:
    void finished(const QString& summary);

private:
    void ask();
    void exportAgain();

    Document& m_document;
    QWidget* m_window;
};

} // namespace undine
