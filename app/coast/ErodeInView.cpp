#include "app/coast/ErodeInView.h"

#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "app/widgets/SlowEdit.h"
#include "core/erosion/ValleyRivers.h"

#include <QApplication>

namespace undine {

QString erodeInView(Document& document, ErosionOptions options, int rivers)
{
    const QString stepName = options.waves > 0 || options.rain > 0 ? Text::tr("Erode") : Text::tr("Make rivers");
    Preset eroded = document.preset();
    QObject receiver; // what is still queued for it is dropped with it
    options.showSoFar = [&](const Terrain& soFar) {
        const auto show = [&document, soFar] { document.preview([&](Preset& shown) { shown.terrain = soFar; }); };
        QMetaObject::invokeMethod(&receiver, show, Qt::QueuedConnection);
    };
    QStringList notes;
    bool isDone = false;
    QWidget* window = QApplication::activeWindow();
    document.beginGesture(stepName);
    reportingErrors(window, Text::tr("Cannot erode"), [&] {
        isDone = runLongTask(window, Text::tr("Eroding the terrain…"), [&](Progress& progress) {
            erode(eroded, options, progress);
            if (rivers > 0)
                progress.notes << Text::tr("Rivers added: %1.").arg(addValleyRivers(eroded, rivers));
            notes = progress.notes;
        });
    });
    document.cancelGesture();
    if (!isDone)
        return {};
    editWithProgress(document, stepName, [&](Preset& preset) {
        preset.terrain = eroded.terrain;
        preset.rivers = eroded.rivers;
    });
    return notes.join(u' ');
}

} // namespace undine
