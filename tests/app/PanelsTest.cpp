#include "app/panels/Gallery.h"
#include "app/panels/LayerList.h"
#include "app/panels/ProfilePlot.h"
#include "app/panels/SpectrumPlot.h"
#include "app/tools/BrushTool.h"
#include "app/widgets/Inputs.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Pixels.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace undine {

class PanelsTest : public QObject {
    Q_OBJECT

    static QString titles(const Driver& user)
    {
        QStringList names;
        for (const Layer& layer : user.document.preset().layers)
            names << layer.title();
        return names.join(u'|');
    }

private slots:
    void theChosenRowOfADropDownCanBeRead()
    {
        Driver user("calm-sea");
        user.showPanel("look");
        auto* box = user.find<ChoiceBox>();
        box->showPopup();
        const QImage row =
            box->view()->viewport()->grab(box->view()->visualRect(box->view()->currentIndex())).toImage();
        box->hidePopup();
        const int ground = qGreen(row.pixel(row.width() - 12, row.height() / 2));
        QVERIFY(countPixels(row, [&](QRgb pixel) { return std::abs(qGreen(pixel) - ground) > 80; }) > 30);
    }

    void cleanup() { QSettings().clear(); }

    void layerListEditsAreUndoable()
    {
        Driver user(presetOf(R"("layers": [{"name": "A"}, {"name": "B"}])"));
        const Preset start = user.document.preset();
        auto* list = user.find<LayerList>();
        const auto cell = [&](int row, int column) {
            return list->visualRect(list->model()->index(row, column)).center();
        };
        user.click(list->viewport(), cell(1, LayerList::NameColumn));
        user.key(Qt::Key_D, Qt::ControlModifier);
        user.key(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(titles(user), "A|B copy|B");
        user.key(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "Chop");
        user.key(Qt::Key_Return);
        user.action("Sine")->trigger();
        QCOMPARE(titles(user), "A|Chop|Sine, 10 m|B");
        user.click(list->viewport(), cell(0, LayerList::MuteColumn));
        QCOMPARE(user.document.surface()->table.waves.size(), 3U);
        user.click(list->viewport(), cell(3, LayerList::SoloColumn));
        QCOMPARE(user.document.surface()->table.layerOf, std::vector{3});
        user.key(Qt::Key_Delete);
        QCOMPARE(titles(user), "A|Chop|Sine, 10 m");
        QCOMPARE(user.steps(), 7);
        for (int i = 0; i < 7; ++i)
            user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.document.preset() == start && !user.window.isWindowModified());
    }

    void generatedRowsEditTheLayer()
    {
        Driver user(presetOf(R"("layers": [{"wavelength": 12.3456789, "amplitude": 1, "steepness": 0}])"));
        const auto values = [&] { return user.document.preset().layers[0].values; };
        user.click(user.find<NumberField>("wavelength"));
        user.key(Qt::Key_Tab);
        auto* slider = user.find<Slider>("amplitude");
        QWheelEvent wheel(slider->rect().center(), {}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(slider, &wheel);
        QCOMPARE(user.steps(), 0);

        const auto curves = user.find<ProfilePlot>()->curves();
        VERIFY_NEAR(curves.layer[20].y(), std::sin(2 * pi * curves.layer[20].x() / 12.3456789), 1e-6);

        auto* dial = user.find<DirectionDial>();
        user.drag(dial, {28, 15}, {15, 60});
        QCOMPARE(values().number(layer::direction), 90.0);
        user.enter(user.find<NumberField>("steepness"), "7,5");
        QCOMPARE(values().number(layer::steepness), 1.0);
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "95%");
        user.click(user.find<QToolButton>("reset steepness"));
        QVERIFY(values().isDefault(layer::steepness));
        user.click(user.find<QCheckBox>("has center"), QPoint(6, 12));
        QVERIFY(values().has(layer::center) && !dial->isVisible());
        QCOMPARE(user.steps(), 4);
    }

    void undoInTheMiddleOfADragCancelsIt()
    {
        Driver user("calm-sea");
        user.key(Qt::Key_M);
        auto* slider = user.find<Slider>("amplitude");
        const int position = slider->value();
        user.press(slider, slider->rect().center() + QPoint(20, 0));
        user.key(Qt::Key_Z, Qt::ControlModifier);
        user.moveTo(slider, slider->rect().topRight());
        user.release();
        QCOMPARE(slider->value(), position);
        QCOMPARE(user.steps(), 1);
    }

    void halfTypedNumbersAreEnteredBeforeAnyCommand()
    {
        Driver user(presetOf(R"("layers": [{"type": "wind"}])"));
        const auto type = [&](const char* name, const QString& text) {
            user.click(user.find<NumberField>(name));
            user.key(Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(user.find<NumberField>(name), text);
        };
        type("windSpeed", "9");
        user.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(user.document.preset().layers[1].values.number(wind::windSpeed), 9);
        user.key(Qt::Key_Z, Qt::ControlModifier); // the window's, though the field has the keyboard
        type("beaufort", "5");
        for (QToolButton* button : user.window.findChildren<QToolButton*>()) {
            if (button->defaultAction() == user.action("Delete layer"))
                user.click(button);
        }
        QVERIFY(user.document.preset().layers.empty());
        QCOMPARE(user.steps(), 3);
        user.document.undo();
        user.enter(user.find<NumberField>("windSpeed"), "4");
        user.key(Qt::Key_3);
        QVERIFY(dynamic_cast<BrushTool*>(user.viewport.input().tool()));
    }

    void aDialogInMidDragEndsTheDrag()
    {
        const QTemporaryDir folder;
        Driver user("calm-sea");
        auto* slider = user.find<Slider>("direction");
        user.press(slider, slider->rect().center());
        user.onDialog([&](QWidget*) {
            user.release();
            return true;
        });
        user.saveAs(folder.filePath("Cove"));
        QCOMPARE(user.document.preset().values.text(scene::name), "Cove");
        user.enter(user.find<NumberField>("direction"), "77");
        QCOMPARE(user.document.preset().layers[0].values.number(layer::direction), 77);
    }

    void windPanelSetsTheSea()
    {
        Driver user(presetOf(R"("layers": [{"type": "wind", "count": 20}])"));
        user.enter(user.find<NumberField>("beaufort"), "6");
        QCOMPARE(user.document.preset().layers[0].values.number(wind::windSpeed), 12.3);
        VERIFY_CONTAINS(user.find<QLabel>("summary")->text(), "height 3.39 m"); // 0.22 U² / g
        auto* plot = user.find<SpectrumPlot>();
        user.drag(plot, plot->handleAt(7, 1).toPoint(), plot->handleAt(7, 2).toPoint());
        VERIFY_NEAR(user.document.preset().layers[0].values.numbers(wind::gains)[7], 2, 0.06);
        user.action("Split into layers")->trigger();
        QCOMPARE(user.document.preset().layers.size(), 20U);
        QCOMPARE(user.steps(), 3);
    }

    void failedSaveKeepsTheChangesAndCloseAsks()
    {
        const QTemporaryDir folder;
        QVERIFY(QDir().mkpath(folder.filePath("gone")));
        Driver user("calm-sea");
        user.saveAs(folder.filePath("gone/a.water.json"));
        user.key(Qt::Key_M);
        QVERIFY(QDir(folder.path()).rename("gone", "moved")); // Wine keeps a deleted folder while it is watched
        QString message;
        user.answer(QMessageBox::No, &message);
        user.key(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(message, "a.water.json: cannot be written");
        QVERIFY(user.window.isWindowModified());

        user.answer(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        user.answer(QMessageBox::Save);
        user.answer(QMessageBox::No);
        QVERIFY(!user.window.close());
        user.answer(QMessageBox::Discard);
        QVERIFY(user.window.close());
    }

    void dropRecentAndGalleryOpenPresets()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.water.json"), presetJson(R"("name": "Dropped")"));
        writeFileAtomically(folder.filePath("b.water.json"), "{");
        Driver user("calm-sea");
        const auto name = [&] { return user.document.preset().values.text(scene::name); };
        user.dropFile(folder.filePath("a.water.json"));
        QCOMPARE(name(), "Dropped");
        user.answer(QMessageBox::Ok);
        user.dropFile(folder.filePath("b.water.json"));
        QCOMPARE(name(), "Dropped");

        user.window.showStartPage();
        auto* gallery = user.find<Gallery>("startPage");
        QCoreApplication::processEvents();
        for (int i = 0; i < gallery->count(); ++i)
            QVERIFY2(!gallery->item(i)->icon().availableSizes().isEmpty(), qPrintable(gallery->item(i)->text()));
        user.click(gallery->viewport(), gallery->visualItemRect(gallery->item(1)).center());
        QTRY_COMPARE(name(), "Cartoon");
        for (QMenu* menu : user.window.findChildren<QMenu*>()) {
            if (menu->title() == "&Recent") {
                emit menu->aboutToShow();
                menu->actions().front()->trigger();
            }
        }
        QCOMPARE(name(), "Dropped");
    }

    void docksRememberTheirPlaces()
    {
        {
            Driver user("calm-sea");
            user.window.addDockWidget(Qt::BottomDockWidgetArea, user.window.findChild<QDockWidget*>("profile"));
            QVERIFY(user.window.close());
        }
        const Driver user("calm-sea");
        QCOMPARE(user.window.dockWidgetArea(user.window.findChild<QDockWidget*>("profile")), Qt::BottomDockWidgetArea);
    }
};

} // namespace undine

UNDINE_TEST(PanelsTest)
#include "PanelsTest.moc"
