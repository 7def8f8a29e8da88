#include "app/window/ExportActions.h"

#include "app/dialogs/FormDialog.h"
#include "app/widgets/Icons.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"

#include <QFileDialog>
#include <QMenu>

namespace undine {

ExportActions::ExportActions(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window),
      m_again(makeAction(this, tr("Export a&gain"), {}, Qt::CTRL | Qt::Key_E))
{
    m_again->setEnabled(false);
    connect(m_again, &QAction::triggered, this, &ExportActions::exportAgain);
    connect(&document, &Document::wasReset, this, [this] { m_again->setEnabled(false); });
}

void ExportActions::addTo(QMenu& menu)
{
    QMenu* targets = menu.addMenu(icon("export"), tr("&Export"));
    for (const ExportTarget& target : exportTargets()) {
        QAction* action = makeAction(this, Text::tr(target.label) + u'…');
        connect(action, &QAction::triggered, this, [this, &target] { chooseFolder(target); });
        targets->addAction(action);
    }
    menu.addAction(m_again);
}

void ExportActions::chooseFolder(const ExportTarget& target)
{
    if (!target.options.empty()) {
        FormDialog dialog(m_window, tr("Export %1").arg(Text::tr(target.label)), tr("Choose a folder…"), target.options,
                          nullptr);
        dialog.setOptions(m_document.preset().values);
        if (dialog.exec() != QDialog::Accepted)
            return;
        m_document.edit(tr("Change export options"), [&](Preset& preset) { preset.values = dialog.options(); });
    }
    const QString folder =
        QFileDialog::getExistingDirectory(m_window, tr("Export %1 into a folder").arg(Text::tr(target.label)),
                                          m_folder.isEmpty() ? QFileInfo(m_document.path()).path() : m_folder);
    if (folder.isEmpty())
        return;
    m_target = &target;
    m_folder = folder;
    m_again->setEnabled(true);
    exportAgain();
}

void ExportActions::exportAgain()
{
    reportingErrors(m_window, tr("Cannot export"), [this] {
        ExportReport report;
        const bool done =
            runLongTask(m_window, tr("Exporting…"),
                        [&, preset = m_document.preset(), surface = m_document.surface()](Progress& progress) {
                            const ExportFiles files = m_target->build(preset, *compile(preset, surface), progress);
                            progress.report(1);
                            report = writeExport(files, m_folder);
                        });
        if (!report.notes.isEmpty())
            showMessage(m_window, QMessageBox::Information, tr("Exported"), report.notes.join("\n\n"));
        if (done)
            emit finished(tr("Exported to %1: %2 files written, %3 unchanged")
                              .arg(m_folder)
                              .arg(report.written)
                              .arg(report.unchanged));
    });
}

} // namespace undine
