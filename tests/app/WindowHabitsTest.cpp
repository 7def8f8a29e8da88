#include "app/widgets/FolderField.h"
#include "app/widgets/Inputs.h"
#include "app/window/OpenRequests.h"
#include "core/preset/ExportParams.h"
#include "core/preset/LayerParams.h"
#include "core/preset/TouchParams.h"
#include "tests/app/Driver.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QSettings>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace undine {

/// The toolbar, the tabs, held keys and the first export, in a small window.
class WindowHabitsTest : public QObject {
    Q_OBJECT

    static void hold(Driver& user, Qt::Key key, int repeats)
    {
        QWindow* window = user.window.windowHandle();
        for (int i = 0; i <= repeats; ++i) {
            qt_handleKeyEvent(window, QEvent::KeyPress, key, {}, {}, i > 0);
            qt_handleKeyEvent(window, QEvent::KeyRelease, key, {}, {}, i < repeats);
            QCoreApplication::processEvents();
        }
    }

    /// Types the folder into the field that has the keyboard, presses Enter, and gives what the dialog said.
    static QString exportTo(Driver& user, const QString& typed)
    {
        QString said;
        user.onDialog([&](QWidget* dialog) {
            if (!dialog->findChild<FolderField*>())
                return false;
            QTest::keyClicks(dialog->focusWidget(), typed);
            said = dialog->findChild<QLabel*>("message")->text();
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
            return true;
        });
        user.key(Qt::Key_E, Qt::ControlModifier);
        return said;
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void everyToolShowsItsNameAndEveryButtonFits()
    {
        Driver user("calm-sea");
        for (const char* name : {"tools", "commands"}) {
            const auto* bar = user.window.findChild<QToolBar*>(name);
            for (QAction* action : bar->actions())
                QVERIFY2(bar->widgetForAction(action)->isVisible(), qPrintable(action->text()));
        }
        const auto* tools = user.window.findChild<QToolBar*>("tools");
        for (QAction* action : tools->actions()) {
            if (const auto* button = qobject_cast<QToolButton*>(tools->widgetForAction(action))) {
                QCOMPARE(button->toolButtonStyle(), Qt::ToolButtonTextUnderIcon);
                QVERIFY(button->width() > button->fontMetrics().horizontalAdvance(button->text()));
                QVERIFY2(!button->icon().pixmap(18).isNull(), qPrintable(button->text()));
            }
        }
        const QMenuBar* menus = user.window.menuBar();
        QVERIFY(menus->actionGeometry(menus->actions().back()).right() < menus->cornerWidget()->x());
    }

    /// These are the events that Qt sends when a menu closes over a button: it is entered, and never left.
    void noButtonStaysLitAfterAMenu()
    {
        Driver user("calm-sea");
        const auto* tools = user.window.findChild<QToolBar*>("tools");
        QWidget* button = tools->widgetForAction(tools->actions().back());
        QEnterEvent enter({}, {}, {});
        QCoreApplication::sendEvent(button, &enter);
        QVERIFY(button->underMouse());
        QCoreApplication::sendEvent(&user.viewport, &enter);
        QVERIFY(!button->underMouse());
    }

    void aPanelIsNamedByItsTabOrByItsTitle()
    {
        Driver user("calm-sea");
        auto* layers = user.window.findChild<QDockWidget*>("layers");
        auto* gallery = user.window.findChild<QDockWidget*>("gallery");
        const auto hasTitle = [](const QDockWidget* dock) { return dock->widget()->y() > 8; };
        QTRY_VERIFY(!hasTitle(layers));
        for (QTabBar* tabs : user.window.findChildren<QTabBar*>()) {
            if (tabs->isVisible() && tabs->tabText(1) == "Gallery")
                QTest::mouseDClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        }
        QVERIFY(gallery->isFloating() && !gallery->titleBarWidget());
        auto* scene = user.window.findChild<QDockWidget*>("scene");
        auto* looks = user.window.findChild<QDockWidget*>("looks");
        scene->close();
        looks->close();
        QTRY_VERIFY(hasTitle(layers));
        for (QAction* action : user.window.findChildren<QAction*>()) {
            if (action->text() == "&Reset the layout")
                action->trigger();
        }
        QTRY_VERIFY(!gallery->isFloating() && !hasTitle(layers));
        gallery->close();
        scene->close();
        looks->close();
        QTRY_VERIFY(hasTitle(layers));
    }

    void aHeldKeyIsOneStep()
    {
        Driver user(presetOf(R"("layers": [{"wavelength": 20}])"));
        const auto wavelength = [&] { return user.document.preset().layers[0].values.number(layer::wavelength); };
        user.click(user.find<NumberField>("wavelength"));
        hold(user, Qt::Key_Up, 5);
        QCOMPARE(std::pair(user.steps(), wavelength()), std::pair(1, 26.0));
        hold(user, Qt::Key_Up, 2);
        QCOMPARE(std::pair(user.steps(), wavelength()), std::pair(2, 29.0));
        user.find<Slider>("wavelength")->setFocus();
        hold(user, Qt::Key_Right, 4);
        QCOMPARE(user.steps(), 3);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(wavelength(), 29.0);
    }

    void anExportIsNoEditAndIsRemembered()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.undine");
        const QByteArray saved = presetJson(R"("layers": [{}], "export": {"target": "cpp"})");
        writeFileAtomically(path, saved);
        {
            Driver user("calm-sea");
            user.dropFile(path);
            const auto restore = qScopeGuard([home = qgetenv("HOME")] { qputenv("HOME", home); });
            qputenv("HOME", folder.path().toLocal8Bit());
            const QString shown = QDir::separator() == u'/' ? "~/my game/water" : folder.filePath("my game/water");
            VERIFY_CONTAINS(exportTo(user, " \"my game/water\""), "the new folder " + QDir::toNativeSeparators(shown));
            QVERIFY(QFile::remove(folder.filePath("my game/water/example.cpp")));
            QVERIFY(!user.window.isWindowModified());
            QCOMPARE(user.steps(), 0);
            QCOMPARE(readFile(path, mebibyte), saved);
        }
        Driver user("calm-sea");
        user.dropFile(path);
        user.key(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(QFileInfo::exists(folder.filePath("my game/water/example.cpp")));
        user.key(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(readResource(path), "\"folder\": \"my game/water\"");
        QVERIFY(!user.window.isWindowModified());
        QCOMPARE(user.steps(), 0);

        // What someone else then chooses in the file wins.
        writeFileAtomically(path, presetJson(R"("export": {"folder": "theirs"})"));
        QTRY_COMPARE(user.document.withExportChoices().values.text(exporting::folder), folder.filePath("theirs"));
    }

    void aGameGetsTheDemoWhenTheDialogAsksForIt()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("project.godot"), "config_version=5");
        Driver user(presetOf(R"("layers": [{}])"));
        exportTo(user, folder.path());
        QVERIFY(QFileInfo::exists(folder.filePath("addons")) && !QFileInfo::exists(folder.filePath("demo")));
        user.onDialog([&](QWidget* dialog) {
            if (!dialog->findChild<FolderField*>())
                return false;
            QTest::keyClick(user.find<QCheckBox>("demo", dialog), Qt::Key_Space);
            QTest::keyClick(dialog, Qt::Key_Return);
            return true;
        });
        user.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(QFileInfo::exists(folder.filePath("demo/demo.gd")));
    }

    void aBoatIsDroppedWhereItFloats()
    {
        // The bed falls by 1 in 20 toward the camera, from a waterline at z = 0.
        Driver user(presetOf(R"("terrain": {"degree": [1, 1], "count": [2, 2], "points": )"
                             R"([[-99, 5, -100], [99, 5, -100], [-99, -5, 100], [99, -5, 100]]})"));
        user.viewport.setCamera({{0, 40, 80}, {0, 0, 2}});
        user.action("Boat")->trigger();
        QVERIFY(user.document.preset().objects.at(0).numbers(object::position).back() >= 20);
    }

    void aFileThatTheSystemHandsOverOpens()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.undine"), presetJson(""));
        Driver user("calm-sea");
        const OpenRequests requests;
        QFileOpenEvent event(folder.filePath("a.undine"));
        QCoreApplication::sendEvent(qApp, &event);
        QTRY_COMPARE(user.document.path(), folder.filePath("a.undine"));
    }
};

} // namespace undine

UNDINE_TEST(WindowHabitsTest)
#include "WindowHabitsTest.moc"
