#include "app/dialogs/FormDialog.h"
#include "app/document/Library.h"
#include "app/panels/Gallery.h"
#include "app/tools/ToolParams.h"
#include "app/widgets/Inputs.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "tests/app/Driver.h"
#include "tests/render/Studio.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDockWidget>
#include <QInputDialog>
#include <QPushButton>
#include <QUndoView>

namespace undine {

class DailyUseTest : public QObject {
    Q_OBJECT

    static void search(Driver& user, const QString& words)
    {
        user.onDialog([words](QWidget* dialog) {
            QTest::keyClicks(dialog->focusWidget(), words);
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
            return true;
        });
        user.key(Qt::Key_K, Qt::ControlModifier);
        user.key(Qt::Key_Shift);
    }

    /// Types numbers into the next form's fields, in order, and accepts it.
    static void fillForm(Driver& user, const QStringList& numbers)
    {
        user.onDialog([numbers](QWidget* dialog) {
            if (!qobject_cast<FormDialog*>(dialog))
                return false;
            for (int i = 0; NumberField * field : dialog->findChildren<NumberField*>()) {
                field->selectAll();
                QTest::keyClicks(field, numbers[i++]);
                QTest::keyClick(field, Qt::Key_Return);
            }
            QTest::mouseClick(dialog->findChild<QPushButton*>("accept"), Qt::LeftButton);
            return true;
        });
    }

private slots:
    void enterAcceptsAFormAfterCancelHasHadTheFocus()
    {
        FormDialog dialog(nullptr, "Form", "Do it", {&water::visibility}, nullptr);
        dialog.show();
        QVERIFY(QTest::qWaitForWindowExposed(&dialog));
        dialog.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&dialog));
        for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
            if (button->objectName() != "accept")
                button->setFocus();
        }
        dialog.setFocus();
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
    }

    void layersAreCopiedBetweenWindows()
    {
        Driver from("sunset-swell");
        from.viewport.setFocus();
        from.key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        Driver to(Preset{});
        to.viewport.setFocus();
        to.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(to.document.preset().layers == from.document.preset().layers);
        to.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(to.document.preset().layers.size(), from.document.preset().layers.size() - 1);
        from.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(from.document.preset().layers[1] == from.document.preset().layers[0]);

        QGuiApplication::clipboard()->setText("a shopping list");
        QString message;
        from.answer(QMessageBox::Ok, &message);
        from.key(Qt::Key_V, Qt::ControlModifier);
        VERIFY_CONTAINS(message, "The clipboard: line 1");
        QCOMPARE(from.steps(), 1);
    }

    void aSecondWindowComesAndGoesAlone()
    {
        Driver user("calm-sea");
        const QImage before = user.picture();
        user.key(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
        QPointer<MainWindow> second;
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (window != &user.window && qobject_cast<MainWindow*>(window))
                second = qobject_cast<MainWindow*>(window);
        }
        QVERIFY(second && QTest::qWaitForWindowExposed(second));
        second->document().edit("", [](Preset& preset) { preset.layers.clear(); });
        user.answer(QMessageBox::Discard);
        QVERIFY(second->close());
        QTRY_VERIFY(second.isNull());
        QCOMPARE(user.picture(), before);
    }

    void theLibraryKeepsPresetsInTheGallery()
    {
        Driver user("calm-sea");
        user.picture();
        user.onDialog([](QWidget* dialog) {
            qobject_cast<QInputDialog*>(dialog)->setTextValue("../<b>海");
            QTest::keyClick(dialog, Qt::Key_Return);
            return true;
        });
        user.key(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(libraryPresets().size(), 1);
        QVERIFY(QImage(thumbnailPathOf(libraryPresets()[0])).pixelColor(100, 100).blue() > 30);

        user.key(Qt::Key_N, Qt::ControlModifier);
        user.showPanel("gallery");
        auto* gallery = user.find<Gallery>("gallery");
        QTRY_COMPARE(gallery->count(), builtinPresetNames().size() + 1);
        user.click(gallery->viewport(), gallery->visualItemRect(gallery->item(0)).center());
        QTRY_COMPARE(user.document.preset().values.text(scene::name), "../<b>海");
        QVERIFY(user.document.preset().layers == builtinPreset("calm-sea").layers && user.document.path().isEmpty());
        // Where there is no trash, as under Wine, it asks a second time.
        user.onDialog([](QWidget* dialog) {
            QTest::mouseClick(qobject_cast<QMessageBox*>(dialog)->button(QMessageBox::Yes), Qt::LeftButton);
            return false;
        });
        user.key(Qt::Key_Delete);
        QTRY_COMPARE(gallery->count(), builtinPresetNames().size());
    }

    void aSnapshotShowsLeftOfTheDivider()
    {
        Driver user("calm-sea");
        user.viewport.input().setTool(nullptr);
        const QImage before = user.picture();
        user.key(Qt::Key_B);
        user.document.edit("", [](Preset& preset) { preset.values.set(water::scatter, QString("#c02010")); });
        QWidget& divider = user.viewport.comparison().divider();
        user.drag(&user.viewport, divider.geometry().center(), {200, 100});
        const QImage split = user.picture();
        user.key(Qt::Key_B);
        const QImage after = user.picture();
        const QRect left(0, 0, 198, before.height());
        const QRect right(202, 0, before.width() - 202, before.height());
        QVERIFY(difference(before.copy(left), after.copy(left)) > 5);
        QCOMPARE(split.copy(left), before.copy(left));
        QCOMPARE(split.copy(right), after.copy(right));
        user.action("Go back to the snapshot")->trigger();
        QVERIFY(user.document.preset() == builtinPreset("calm-sea"));
    }

    void historyGoesToAnyStepAndTheSelectionFollows()
    {
        Driver user("island");
        user.key(Qt::Key_M);
        user.key(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(user.selection.layerIndex(), 1);
        user.key(Qt::Key_H, Qt::ControlModifier);
        auto* history = user.find<QUndoView>();
        QCOMPARE(history->model()->index(2, 0).data(), "Reorder layers");
        user.key(Qt::Key_Up);
        QCOMPARE(user.selection.layerIndex(), 0);
        user.click(history->viewport(), history->visualRect(history->model()->index(0, 0)).center());
        QVERIFY(user.document.preset() == builtinPreset("island"));
    }

    void searchFindsCommandsAndSettings()
    {
        Driver user("calm-sea");
        search(user, "show norm");
        QCOMPARE(user.viewport.options().debugView, DebugView::Normals);
        search(user, "sun height");
        QTest::keyClicks(QApplication::focusWidget(), "30");
        user.key(Qt::Key_Return);
        QCOMPARE(user.document.preset().values.number(sky::sunElevation), 30);
        auto* dial = user.window.findChild<ParamEditor*>("sunDirection")->findChild<DirectionDial*>();
        QVERIFY(dial->parentWidget()->rect().contains(dial->geometry()));
        search(user, "look pool");
        user.key(Qt::Key_Space); // not Play, while the keyboard is on a box
        QVERIFY(user.document.preset().values.flag(pool::enabled));
        QVERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
        QVERIFY(!user.window.workspace().playback.isPlaying());
    }

    void picturesAndLoopsAreSaved()
    {
        const QTemporaryDir folder;
        Driver user(presetOf(
            R"("name": "A/B", "layers": [{"wavelength": 9}, {"type": "wind"}, {"type": "ripple", "startTime": 1}])"));
        user.picture();
        fillForm(user, {"160", "90"});
        user.chooseFile(folder.filePath("view"));
        user.key(Qt::Key_F12);
        savePreset(user.document.preset(), folder.filePath("a.json"));
        QCOMPARE(runUndine({"render", folder.filePath("a.json"), "--size", "160x90", "-o", folder.filePath("cli.png")})
                     .exitCode,
                 0);
        QCOMPARE(QImage(folder.filePath("view.png")), QImage(folder.filePath("cli.png")));

        fillForm(user, {"160", "90", "4", "5"});
        user.chooseFile(folder.path());
        user.key(Qt::Key_F12, Qt::ShiftModifier);
        const QStringList frames = QDir(folder.path()).entryList({"A_B_*.png"});
        QCOMPARE(frames.size(), 20);
        const auto change = [&](int a, int b) {
            return difference(QImage(folder.filePath(frames[a])), QImage(folder.filePath(frames[b])));
        };
        VERIFY_NEAR(change(19, 0) / change(0, 1), 1, 0.2);
        QVERIFY(change(0, 10) > 1.2 * change(0, 1));
    }

    void theWheelChangesNoValue()
    {
        Driver user("island");
        const Values settings = user.window.workspace().settings.values();
        int turned = 0;
        for (QWidget* widget : user.window.findChildren<QWidget*>()) {
            if (!widget->inherits("QSlider") && !widget->inherits("QComboBox") && !widget->inherits("QLineEdit") &&
                !widget->inherits("QAbstractItemView"))
                continue;
            const auto state = [widget] {
                return QVariantList{widget->property("value"), widget->property("currentIndex")};
            };
            const QVariantList before = state();
            for (const int notch : {120, -240}) {
                QWheelEvent wheel({2, 2}, {2, 2}, {}, {0, notch}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
                QCoreApplication::sendEvent(widget, &wheel);
                QCOMPARE(state(), before);
            }
            QVERIFY(widget->focusPolicy() != Qt::WheelFocus || widget->inherits("QAbstractItemView"));
            ++turned;
        }
        QVERIFY(turned > 200);
        QVERIFY(user.steps() == 0 && user.window.workspace().settings.values() == settings);
    }

    void keysReachEveryPanelAndWorkTheTools()
    {
        Driver user("island");
        const QList<QDockWidget*> docks = user.window.findChildren<QDockWidget*>();
        QSet<QDockWidget*> reached;
        user.viewport.setFocus();
        for (qsizetype i = 0; i < docks.size(); ++i) {
            user.key(Qt::Key_F6);
            const QWidget* focused = QApplication::focusWidget();
            for (QDockWidget* dock : docks) {
                if (dock->isAncestorOf(focused) && !focused->visibleRegion().isEmpty())
                    reached << dock;
            }
        }
        QCOMPARE(reached.size(), docks.size());
        user.key(Qt::Key_F6);
        QVERIFY(user.viewport.hasFocus());
        for (const QAbstractButton* button :
             user.window.findChildren<ParamForm*>().front()->findChildren<QAbstractButton*>())
            QVERIFY(button->focusPolicy() & Qt::TabFocus);

        user.key(Qt::Key_P);
        user.key(Qt::Key_Down, Qt::AltModifier);
        user.key(Qt::Key_Return);
        const glm::dvec2 pinned = user.window.workspace().settings.values().pair(tool::probe);
        QVERIFY((user.pixelOf(atHeight(pinned, 0)) - QPoint(user.viewport.width() / 2, user.viewport.height() / 2 + 10))
                    .manhattanLength() < 4);
        user.key(Qt::Key_3);
        user.key(Qt::Key_Return);
        QCOMPARE(user.document.history().undoText(), "Sculpt");
    }

    void thePictureSurvivesDockingAndALostContext()
    {
        Driver user("island");
        const QImage before = user.picture();
        const QByteArray layout = user.window.saveState();
        for (QDockWidget* dock : user.window.findChildren<QDockWidget*>())
            dock->setFloating(true);
        QVERIFY(user.picture().width() > before.width());
        user.window.restoreState(layout);
        QTRY_COMPARE(user.viewport.size() * user.window.devicePixelRatio(), before.size());
        QCOMPARE(user.picture(), before);

        // What Qt's repaint manager sends when the driver has reset.
        user.key(Qt::Key_B);
        const QImage split = user.picture();
        const QPointer<QOpenGLContext> context = user.viewport.context();
        for (const auto type : {QEvent::WindowAboutToChangeInternal, QEvent::WindowChangeInternal}) {
            QEvent event(type);
            QCoreApplication::sendEvent(&user.viewport, &event);
        }
        QVERIFY(context.isNull());
        QCOMPARE(user.picture(), split);
    }
};

} // namespace undine

UNDINE_TEST(DailyUseTest)
#include "DailyUseTest.moc"
