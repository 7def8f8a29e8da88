#include "app/doctor/DiagnosticsDialog.h"

#include "app/doctor/Diagnosis.h"
#include "app/widgets/LongTask.h"
#include "core/base/Text.h"
#include "render/gl/Gl.h"
#include "render/gl/OffscreenContext.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace undine {

void showDiagnostics(QWidget* window)
{
    QString text;
    Diagnosis diagnosis{[&text](const QString& line) { text += line; }};
    describeSystem(diagnosis);
    describeDisplay(diagnosis);
    OffscreenSurface surface;
    try {
        if (!runLongTask(window, Text::tr("Checking the graphics driver…"), [&](Progress& progress) {
                const OffscreenContext context(&surface);
                examineDriver(diagnosis, progress);
            }))
            return;
    } catch (const Error& error) {
        diagnosis.check("OpenGL", error.message(), false);
    }
    diagnosis.conclude();

    QDialog dialog(window);
    dialog.setWindowTitle(diagnosis.faults == 0 ? Text::tr("Diagnostics: no faults")
                                                : Text::tr("Diagnostics: see the lines marked FAULT"));
    auto* report = new QPlainTextEdit(text);
    report->setAccessibleName(Text::tr("Report"));
    report->setReadOnly(true);
    report->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* copy = buttons->addButton(Text::tr("&Copy the report"), QDialogButtonBox::ActionRole);
    copy->setObjectName("copy");
    QObject::connect(copy, &QPushButton::clicked, report, [report, copy] {
        QGuiApplication::clipboard()->setText(report->toPlainText());
        copy->setText(Text::tr("Copied"));
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(report);
    column->addWidget(buttons);
    dialog.resize(QSize(report->fontMetrics().averageCharWidth() * 100, 720).boundedTo(window->size() * 0.9));
    dialog.exec();
}

} // namespace undine
