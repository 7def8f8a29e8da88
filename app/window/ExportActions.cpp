#include "app/window/ExportActions.h"

#include "app/dialogs/ExportDialog.h"
#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"

#include <QApplication>

namespace undine {
namespace {

/// A copy of all that an export needs of the document, for another thread.
class ExportJob {
public:
    explicit ExportJob(const Document& document)
        : m_preset(document.withExportChoices()), m_presetPath(document.path()), m_surface(document.surface())
    {}

    QString folder() const { return m_preset.values.text(exporting::folder); }

    ExportReport run(Progress& progress) const
    {
        QStringList shownAlready;
        const ExportTarget& target = *findExportTarget(m_preset.values.text(exporting::target));
        ExportFiles files = target.compileAndBuild(m_preset, m_surface, progress, shownAlready);
        progress.report(1);
        return target.write(std::move(files), m_preset, folder(), m_presetPath);
    }

private:
    Preset m_preset;
    QString m_presetPath;
    SurfacePtr m_surface;
};

} // namespace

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
    connect(&m_quietExport, &LatestJob::failureChanged, this, [this] {
        if (!m_quietExport.failure().isEmpty())
            emit finished(tr("Cannot export: %1").arg(m_quietExport.failure()));
    });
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
    if (m_document.isModified()) {
        emit finished(tr("The level has changed. Save to send the water to the game."));
        return;
    }
    m_quietExport.start([this, job = ExportJob(m_document)](Progress& progress) {
        return [this, summary = job.run(progress).summary(job.folder())] { emit finished(summary); };
    });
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
    // An older export must not land after this one.
    m_awaitingSolve.stop();
    m_quietExport.cancel();
    m_quietExport.finish();
    const ExportJob job(m_document);
    reportingErrors(m_window, tr("Cannot export"), [&] {
        ExportReport report;
        QStringList notes;
        const bool done = runLongTask(m_window, tr("Exporting…"), [&](Progress& progress) {
            report = job.run(progress);
            notes = progress.notes + report.notes;
        });
        if (!notes.isEmpty() && report.written > 0)
            showMessage(m_window, QMessageBox::Information, tr("Exported"), notes.join("\n\n"));
        if (done)
            emit finished(report.summary(job.folder()) +
                          (report.written == 0 ? ". " + report.notes.join(". ") : QString()));
    });
}

} // namespace undine
