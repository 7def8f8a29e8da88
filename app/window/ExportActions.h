#pragma once

#include "app/document/Document.h"

#include <QTimer>

class QAction;

namespace undine {

/// Export and Export again. The choices are kept in the preset.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, QWidget* window);

    const QList<QAction*>& actions() const { return m_actions; }

    /// With export on save, sends the water for a new version of the level, once that has been solved. Unsaved edits
    /// hold it back.
    void followLevel();

    bool isBusy() const { return m_awaitingSolve.isActive() || m_quietExport.isBusy(); }

signals:
    void finished(const QString& summary);

private:
    void ask();
    void exportAgain();
    bool exportsOnSave() const;
    void exportOnceSolved();

    Document& m_document;
    QWidget* m_window;
    QList<QAction*> m_actions;
    QTimer m_awaitingSolve;
    /// With no dialog, which would bring this window in front of the engine that the user is working in.
    LatestJob m_quietExport;
};

} // namespace undine
