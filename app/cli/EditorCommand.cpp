#include "app/cli/Command.h"
#include "app/level/LevelActions.h"
#include "app/level/OpenPresetClaim.h"
#include "app/widgets/Focus.h"
#include "app/widgets/LongTask.h"
#include "app/window/MainWindow.h"
#include "app/window/OpenRequests.h"
#include "app/window/Recovery.h"
#include "app/window/Theme.h"
#include "app/window/Translations.h"
#include "core/base/Text.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/Linking.h"
#include "render/gl/OffscreenContext.h"

#include <QApplication>
#include <QMessageBox>
#include <QTimer>

namespace undine {
namespace {

int runEditor(Invocation& invocation)
{
    const QString name = invocation.operands().value(0);
    const QString level = invocation.text("level");
    if (!level.isEmpty() && OpenPresetClaim::passToOwner(name, level))
        return 0;
    const LoadedPreset loaded = !name.isEmpty()   ? findPreset(name)
                                : level.isEmpty() ? LoadedPreset{builtinPreset(defaultPresetName), {}}
                                                  : LoadedPreset{newPreset(), {}};
    printWarnings(loaded.warnings + levelWarningsOf(loaded.preset));
    invocation.connectToDisplay();
    QGuiApplication::setDesktopFileName("undine");
    installTranslations();
    applyTheme();
    const FocusRules focusRules;
    const OpenRequests openRequests;
    try {
        const OffscreenContext trial;
    } catch (const Error& error) {
        // Started from a menu there is no terminal to read; started from a script there is nobody to click.
        printMessage("undine: " + error.message());
        QMessageBox box(QMessageBox::Critical, Text::tr("Undine cannot start"), error.message());
        QTimer::singleShot(std::chrono::seconds(15), &box, &QDialog::reject);
        box.exec();
        return 1;
    }

    SurfacePtr draft;
    const auto prepare = [&](Progress& progress) { draft = compileForOpening(loaded.preset, progress.part(0, 1)); };
    if (!runLongTask(nullptr, Text::tr("Opening…"), prepare))
        return 0;
    MainWindow& window = MainWindow::open(loaded, name.isEmpty() || isBuiltinPreset(name) ? QString() : name, draft);
    QTimer::singleShot(0, &window, [&window, level] {
        if (!level.isEmpty())
            window.level().link(level, LevelActions::Viewpoint::CapturedCamera);
        offerRecovery(window);
    });
    if (name.isEmpty() && level.isEmpty())
        window.showStartPage();
    return QApplication::exec();
}

} // namespace

Command editorCommand()
{
    return {"",
            "[PRESET]",
            Text::tr("Opens the editor."),
            {{"level", "FILE", Text::tr("link this level; a window that has the preset open takes it")}},
            runEditor};
}

} // namespace undine
