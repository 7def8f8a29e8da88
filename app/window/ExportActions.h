#pragma once

#include "app/document/Document.h"

class QAction;

namespace undine {

/// Export and Export again. The choices are kept in the preset.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, QWidget* window);

    const QList<QAction*>& actions() const { return m_actions; }

signals:
    void finished(const QString& summary);

private:
    void ask();
    void exportAgain();

    Document& m_document;
    QWidget* m_window;
    QList<QAction*> m_actions;
};

} // namespace undine
