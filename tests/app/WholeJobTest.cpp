#include "app/widgets/Inputs.h"
#include "app/widgets/ParamEditor.h"
#include "core/preset/LayerParams.h"
#include "tests/app/Driver.h"
#include "tests/render/Studio.h"

#include <undine/query.hpp>

#include <QAbstractButton>

namespace undine {

/// Change the waves, reshape the shore, save, reopen, export, and run the export. It also runs at a scale of 200%.
class WholeJobTest : public QObject {
    Q_OBJECT

private slots:
    void fromTheIslandToAGame()
    {
        const QTemporaryDir folder;
        Driver user;
        QCOMPARE(user.window.size(), QSize(1280, 720));
        const QImage first = user.picture();
        QCOMPARE(first.size(), user.viewport.size() * user.window.devicePixelRatio());
        QCOMPARE(user.viewport.drawnFrame().size.x, first.width());

        user.enter(user.find<NumberField>("wavelength"), "31.5");
        auto* slider = user.find<Slider>("amplitude");
        user.drag(slider, slider->rect().center(), slider->rect().center() + QPoint(15, 0));
        const Values swell = user.document.preset().layers[0].values;
        QCOMPARE(swell.number(layer::wavelength), 31.5);
        QVERIFY(swell.number(layer::amplitude) > 0.3);
        QCOMPARE(user.steps(), 2);
        QVERIFY(user.window.isWindowModified());
        QVERIFY(difference(user.picture(), first) > 0.3);

        // Pull a point of the seabed up into a new islet.
        user.click(&user.viewport, QPoint(20, 20));
        user.key(Qt::Key_2);
        const glm::ivec2 at(13, 18);
        const glm::dvec3 before(user.point(at));
        QVERIFY(groundHeight(user.document.surface()->ground(), before.x, before.z) < 0);
        const glm::dvec3 wanted = before + glm::dvec3(0, 14, 0);
        user.drag(&user.viewport, user.pixelOf(before), user.pixelOf(wanted));
        VERIFY_NEAR(glm::distance(glm::dvec3(user.point(at)), wanted), 0, 0.2);
        QVERIFY(groundHeight(user.document.surface()->ground(), before.x, before.z) > 0);
        const QImage dragged = user.picture();
        const QColor dot =
            dragged.pixelColor(user.pixelOf(glm::dvec3(user.point(at))) * user.window.devicePixelRatio());
        QVERIFY2(dot.red() > 240 && dot.blue() < 190, "the selected point is drawn where it was picked");

        user.chooseFile(folder.filePath("cove"));
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        const Preset saved = user.document.preset();
        user.key(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(!user.document.preset().terrain);
        user.chooseFile(folder.filePath("cove.water.json"));
        user.key(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(user.document.preset() == saved);

        QVERIFY(QDir().mkpath(folder.filePath("game")));
        user.onDialog([&](QWidget* dialog) {
            auto* target = dialog->findChild<ParamEditor*>("target");
            if (!target)
                return false;
            QTest::keyClicks(target->findChild<ChoiceBox*>(), "C");
            QTest::mouseClick(dialog->findChild<ParamEditor*>("onSave")->findChild<QAbstractButton*>(), Qt::LeftButton,
                              {}, {6, 8});
            user.chooseFile(folder.filePath("game"));
            QTest::mouseClick(dialog->findChild<ParamEditor*>("folder")->findChild<QAbstractButton*>(), Qt::LeftButton);
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("accept"), Qt::LeftButton);
            return true;
        });
        user.key(Qt::Key_E, Qt::ControlModifier);
        // The choices are now in the preset: Ctrl+E asks nothing, and saving exports too.
        for (const Qt::Key key : {Qt::Key_E, Qt::Key_S}) {
            QVERIFY(QFile::remove(folder.filePath("game/example.cpp")));
            user.key(key, Qt::ControlModifier);
        }
        VERIFY_CONTAINS(readResource(folder.filePath("cove.water.json")), "\"folder\": \"game\"");
        if (!onLinux) // the rest runs the compiler
            return;
        const QString example = buildExample(folder.filePath("game"));
        QVERIFY2(QFileInfo::exists(example), qPrintable(example));
        VERIFY_NEAR(runProgram(example, {"12", "60", "3.5"}).output.toDouble(),
                    height(compile(saved)->water(), 12, 60, 3.5), 1e-5);
    }
};

} // namespace undine

UNDINE_TEST(WholeJobTest)
#include "WholeJobTest.moc"
