#include "app/window/ExportActions.h"

#include "app/dialogs/ExportDialog.h"
#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"

#include <QApplication>

namespace undine {

ExportActions::ExportActions(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window)
{
    connect(&document, &Document::saved, this, [this] {
        if (exportsOnSave())
            exportAgain();
    });
    m_awaitingSolve.setInterval(30);
    connect(&m_awaitingSolve, &QTimer::timeout, this, &ExportActions::exportOnceSolved);
    connect(&document, &Document::wasReset, &m_awaitingSolve, &QTimer::stop);
    QAction* choose = makeAction(this, tr("&Export…"), "export", Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    QAction* again = makeAction(this, tr("Export a&gain"), {}, Qt::CTRL | Qt::Key_E);
    connect(choose, &QAction::triggered, this, &ExportActions::ask);
    connect(again, &QAction::triggered, this,
            [this] { m_document.withExportChoices().values.isDefault(exporting::folder) ? ask() : exportAgain(); });
    m_actions = {choose, again};
}

bool ExportActions::exportsOnSave() const
{
    const Values values = m_document.withExportChoices().values;
    return values.flag(exporting::onSave) && !values.isDefault(exporting::folder);
}

void ExportActions::followLevel()
{
    if (exportsOnSave())
        m_awaitingSolve.start();
}

void ExportActions::exportOnceSolved()
{
    if (m_document.isSolving() || QApplication::activeModalWidget())
        return;
    m_awaitingSolve.stop();
    if (m_document.isModified())
        emit finished(tr("The level has changed. Save to send the water to the game."));
    else
        exportAgain();
}

void ExportActions::ask()
{
    const QString& path = m_document.path();
    ExportDialog dialog(m_window, m_document.withExportChoices().values,
                        path.isEmpty() ? QDir::home() : QFileInfo(path).dir());
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_document.chooseExport(dialog.choices());
    exportAgain();
}

void ExportActions::exportAgain()
{
    m_awaitingSolve.stop();
    const Preset preset = m_document.withExportChoices();
    const QString presetPath = m_document.path();
    const QString folder = preset.values.text(exporting::folder);
    reportingErrors(m_window, tr("Cannot export"), [&] {
        ExportReport report;
        QStringList notes;
        const bool done =
            runLongTask(m_window, tr("Exporting…"), [&, surface = m_document.surface()](Progress& progress) {
                QStringList shownAlready;
                const ExportTarget& target = *findExportTarget(preset.values.text(exporting::target));
                const ExportFiles files = target.compileAndBuild(preset, surface, progress, shownAlready);
                progress.report(1);
                report = target.write(files, preset, folder, presetPath);
                notes = progress.notes + report.notes;
            });
        if (!notes.isEmpty() && report.written > 0)
            showMessage(m_window, QMessageBox::Information, tr("Exported"), notes.join("\n\n"));
        if (done)
            emit finished(report.summary(folder) + (report.written == 0 ? ". " + report.notes.join(". ") : QString()));
    });
}

} // namespace undine
